import { behavesLike, tasksRole } from "@portwise/conformance";
import { describe, it } from "vitest";
import { systemTasks } from "./index.js";

behavesLike(tasksRole, { name: "systemTasks", setUp: () => ({ tasks: systemTasks() }) }, { describe, it });
