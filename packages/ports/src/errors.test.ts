import { expect, it } from "vitest";
import { callError, isPortError, PortError } from "./index.js";

it("recognises an error from another copy of the package, and no look-alike", async () => {
  const copy = await import("./errors.js?copy");
  const error = new copy.PortError("full", "No space.");
  expect(error).not.toBeInstanceOf(PortError);
  expect([isPortError(error), isPortError(error, "full"), isPortError(error, "conflict")]).toEqual([true, true, false]);
  expect([{ ...JSON.parse(JSON.stringify(error)) }, null, "full"].map((value) => isPortError(value))).toEqual([
    false,
    false,
    false,
  ]);
});

it("says what failed, on which key, and what to do", () => {
  const cause = new Error("ETIMEDOUT");
  expect(callError("timeout", "put", 'a"b', { cause, outcomeUnknown: true })).toMatchObject({
    message: 'put "a\\"b" failed. The backend timed out. Try again later. The change may have been applied.',
    retryable: true,
    outcomeUnknown: true,
    cause,
  });
});
