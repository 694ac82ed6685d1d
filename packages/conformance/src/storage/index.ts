import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import type { StorageFixture } from "./fixture.js";
import { objectRules } from "./objects.js";

export type { StorageFixture } from "./fixture.js";

export const storageRole: Role<StorageFixture> = defineRole<StorageFixture>({
  name: "storage",
  follow: ["connect", "scope"],
  release: ({ storage }) => storage.close(),
  rules: [...objectRules],
});
