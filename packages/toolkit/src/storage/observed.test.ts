import { eventClock, memoryStorage } from "@portwise/adapter-memory";
import { expect, it } from "vitest";
import { observed } from "./index.js";

function setUp() {
  const clock = eventClock({ start: 1000 });
  const source = memoryStorage({ clock });
  const calls = [];
  return { source, calls, storage: observed(source, { clock, onCall: (call) => calls.push(call) }) };
}

it("reports each call once, with its whole key, timing and result", async () => {
  const { source, storage, calls } = setUp();
  source.simulate.latency(5);
  const scope = storage.scope("s/");
  const { version } = await scope.update("a", () => "four", { metadata: { secret: "x" } });
  await scope.get("b");
  const copied = await scope.copy("a", "b");
  await scope.delete("a");
  expect(calls).toEqual([
    { operation: "update", key: "s/a", startedAt: 1000, durationMs: 10, result: "ok", size: 4, version },
    { operation: "get", key: "s/b", startedAt: 1010, durationMs: 5, result: "missing" },
    { operation: "copy", key: "s/a", to: "s/b", startedAt: 1015, durationMs: 5, result: "ok", ...copied },
    { operation: "delete", key: "s/a", startedAt: 1020, durationMs: 5, result: "ok" },
  ]);
});

it("reports a listing when its loop ends, however it ends", async () => {
  const { source, storage, calls } = setUp();
  for (const key of ["a1", "a2", "a3"]) await source.put(key, "");
  for await (const key of storage.keys({ prefix: "a" })) if (key === "a2") break;
  source.simulate.failure({ code: "timeout" });
  await expect(storage.browse()[Symbol.asyncIterator]().next()).rejects.toMatchObject({ code: "timeout" });
  expect(calls).toMatchObject([
    { operation: "keys", key: "a", result: "ok", entries: 2 },
    { operation: "browse", key: "", result: "failed", error: { code: "timeout" } },
  ]);
});

it("reports a refused call with the error that the caller gets", async () => {
  const { storage, calls } = setUp();
  const error = await storage.put("a//b", "x").catch((thrown) => thrown);
  expect(calls).toMatchObject([{ operation: "put", key: "a//b", result: "failed" }]);
  expect(calls[0].error).toBe(error);
});

it("does not let a failing observer fail a call", async () => {
  const storage = observed(memoryStorage(), {
    clock: eventClock(),
    onCall: () => Promise.reject("the observer's own failure"),
  });
  expect((await storage.put("a", "x")).size).toBe(1);
});
