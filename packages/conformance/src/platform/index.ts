import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { factRules } from "./facts.js";
import type { PlatformFixture } from "./fixture.js";
import { randomRules } from "./random.js";
import { scaleRules } from "./scale.js";
import { shutdownRules } from "./shutdown.js";

export type { PlatformFixture } from "./fixture.js";

/** The rules that every `Platform` must pass. */
export const platformRole: Role<PlatformFixture> = defineRole<PlatformFixture>({
  name: "platform",
  release: ({ platform }) => platform.close(),
  rules: [...factRules, ...randomRules, ...shutdownRules, ...scaleRules],
});
