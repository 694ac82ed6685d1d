import { terminalInteraction } from "@portwise/adapter-terminal";
import { runInNode } from "./run.js";

await runInNode({ interaction: () => terminalInteraction(), unattended: false });
