import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { deliveryRules } from "./delivery.js";
import { endingRules } from "./ending.js";
import { failureRules } from "./failures.js";
import { faultRules } from "./faults.js";
import type { NotifierFixture } from "./fixture.js";
import { refusalRules } from "./refusals.js";
import { resourceRules } from "./resources.js";
import { richRules } from "./rich.js";
import { scaleRules } from "./scale.js";
import { textRules } from "./text.js";

export type { NotifierFixture } from "./fixture.js";

/** The rules that every `Notifier` must pass. */
export const notifierRole: Role<NotifierFixture> = defineRole<NotifierFixture>({
  name: "notifier",
  release: ({ notifier }) => notifier.close(),
  rules: [
    ...deliveryRules,
    ...textRules,
    ...richRules,
    ...scaleRules,
    ...refusalRules,
    ...failureRules,
    ...faultRules,
    ...endingRules,
    ...resourceRules,
  ],
});
