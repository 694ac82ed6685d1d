import { getEventListeners } from "node:events";
import { expect, it } from "vitest";
import { onAbort, untilAborted } from "./abort.js";

it("tells each watcher once through one listener, and leaves none behind", () => {
  const controller = new AbortController();
  const { signal } = controller;
  let calls = 0;
  const count = () => calls++;
  onAbort(signal, count)();
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
  const stops = Array.from({ length: 20 }, () => onAbort(signal, count));
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  stops[0]();
  controller.abort();
  expect(calls).toBe(19);
});

it("calls back at once for a signal that has aborted, and never without one", () => {
  const heard = [];
  onAbort(AbortSignal.abort(), () => heard.push("aborted"));
  onAbort(undefined, () => heard.push("none"))();
  expect(heard).toEqual(["aborted"]);
});

it("ends a wait with the signal's reason, and handles the work's later failure", async () => {
  await expect(untilAborted(Promise.reject(new Error("late")), AbortSignal.abort("why"))).rejects.toBe("why");
  expect(await untilAborted(Promise.resolve(1), new AbortController().signal)).toBe(1);
});
