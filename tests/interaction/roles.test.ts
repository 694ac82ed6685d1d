import { behavesLike } from "@portwise/conformance";
import { describe, it } from "vitest";
import systemPlatform from "../src/platforms/every/platform.js";
import portable from "../src/platforms/memory/interaction.js";
import memoryPlatform from "../src/platforms/memory/platform.js";
import terminal from "../src/platforms/node-fs/interaction.js";

for (const { role, harness } of [portable, terminal, memoryPlatform, systemPlatform].flatMap((suites) => suites())) {
  behavesLike(role, harness, { describe, it });
}
