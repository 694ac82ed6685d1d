import { certify, clockRole } from "@portwise/conformance";
import { expect, it } from "vitest";
import { systemClock } from "./index.js";

it("systemClock keeps every rule that real time can show", async () => {
  const { rules } = await certify(clockRole, { name: "systemClock", setUp: () => ({ clock: systemClock() }) });
  // One would have to set the computer's clock, and the other ends the process: see system-clock.test.ts.
  expect(rules.filter(({ status }) => status !== "passed")).toMatchObject([
    { id: "time/wall-clock-jump", status: "not-run" },
    { id: "timers/exception", status: "not-run" },
  ]);
});
