import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import type { TasksFixture } from "./fixture.js";
import { groupRules } from "./groups.js";
import { lockRules } from "./locks.js";
import { scaleRules } from "./scale.js";
import { spawnRules } from "./spawning.js";

export type { TasksFixture } from "./fixture.js";

/** The rules that every `Tasks` must pass. */
export const tasksRole: Role<TasksFixture> = defineRole<TasksFixture>({
  name: "tasks",
  follow: ["spawn"],
  release: ({ tasks }) => tasks.close(),
  rules: [...spawnRules, ...groupRules, ...lockRules, ...scaleRules],
});
