import { getEventListeners } from "node:events";
import { expect, it } from "vitest";
import { eventually } from "./index.js";

it("tries until the probe holds, and gives its value", async () => {
  let tries = 0;
  const probe = async () => {
    expect(++tries).toBe(3);
    return "held";
  };
  expect(await eventually(probe, { timeoutMs: Infinity })).toBe("held");
});

it("takes false for a failure, and other falsy values for results", async () => {
  const answers = [false, false, 0];
  expect(await eventually(() => answers.shift(), { timeoutMs: Infinity })).toBe(0);
});

it("shows the last failure when time is up", async () => {
  let last: Error | undefined;
  let tries = 0;
  const probe = () => {
    last = new Error(`try ${++tries} saw nothing`);
    throw last;
  };
  const error = await eventually(probe, { timeoutMs: 30 }).catch((caught) => caught);
  expect(error).toMatchObject({ code: "timeout", message: expect.stringContaining(`try ${tries} saw nothing`) });
  expect(error.cause).toBe(last);
});

it("gives up on a probe that hangs", async () => {
  await expect(eventually(() => new Promise(() => {}), { timeoutMs: 0 })).rejects.toThrow(/never finished/);
});

it("stops on an abort, leaving no listener", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const waiting = eventually(() => false, { timeoutMs: Infinity, signal });
  controller.abort("enough");
  await expect(waiting).rejects.toBe("enough");
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

it.each([{ timeoutMs: Number.NaN }, { intervalMs: -1 }])("refuses %o", async (options) => {
  await expect(eventually(() => true, options)).rejects.toMatchObject({ code: "invalid-argument" });
});
