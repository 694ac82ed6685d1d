import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { delayRules } from "./delays.js";
import { exceptionRules } from "./exceptions.js";
import type { ClockFixture } from "./fixture.js";
import { repeatingRules } from "./repeating.js";
import { scaleRules } from "./scale.js";
import { signalRules } from "./signals.js";
import { timeRules } from "./time.js";
import { timerRules } from "./timers.js";

export type { ClockFixture } from "./fixture.js";

/** The rules that every `Clock` must pass. */
export const clockRole: Role<ClockFixture> = defineRole<ClockFixture>({
  name: "clock",
  rules: [
    ...timeRules,
    ...timerRules,
    ...exceptionRules,
    ...delayRules,
    ...repeatingRules,
    ...signalRules,
    ...scaleRules,
  ],
});
