import { certify, clockRole } from "@portwise/conformance";
import { onUncaught } from "@portwise/rigs/uncaught";
import { expect, it } from "vitest";
import { systemClock } from "./index.js";

it("systemClock keeps every rule that real time can show", async () => {
  const setUp = () => ({ clock: systemClock(), onUncaught });
  const { rules } = await certify(clockRole, { name: "systemClock", setUp });
  // That one would have to set the computer's clock.
  expect(rules.filter(({ status }) => status !== "passed")).toMatchObject([
    { id: "time/wall-clock-jump", status: "not-run" },
  ]);
});
