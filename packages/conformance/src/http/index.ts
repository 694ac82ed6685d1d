import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { abortRules } from "./aborts.js";
import { failureRules } from "./failures.js";
import type { HttpFixture } from "./fixture.js";
import { redirectRules } from "./redirects.js";
import { refusalRules } from "./refusals.js";
import { requestRules } from "./requests.js";
import { responseRules } from "./responses.js";
import { scaleRules } from "./scale.js";
import { streamingRules } from "./streaming.js";

export type { HttpFixture } from "./fixture.js";

/** The rules that every `Http` must pass. */
export const httpRole: Role<HttpFixture> = defineRole<HttpFixture>({
  name: "http",
  rules: [
    ...requestRules,
    ...responseRules,
    ...redirectRules,
    ...streamingRules,
    ...abortRules,
    ...failureRules,
    ...refusalRules,
    ...scaleRules,
  ],
});
