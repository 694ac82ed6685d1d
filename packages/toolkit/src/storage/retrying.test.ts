import { eventClock, manualClock, memoryStorage } from "@portwise/adapter-memory";
import { PortError } from "@portwise/ports";
import { expect, it } from "vitest";
import { observed, retrying } from "./index.js";

async function setUp(options = {}, clock = eventClock({ start: 0 })) {
  const source = memoryStorage({ clock });
  await source.put("a", "old");
  const times = [];
  const logged = observed(source, { clock, onCall: (call) => times.push(call.startedAt) });
  return {
    clock,
    source,
    times,
    storage: retrying(logged, { clock, ...options }),
    text: async () => (await source.get("a"))?.text(),
  };
}

const calls = {
  get: (storage) => storage.get("a"),
  getStream: (storage) => storage.getStream("a"),
  head: (storage) => storage.head("a"),
  put: (storage) => storage.put("a", "new", { ifAbsent: false }),
  update: (storage) => storage.update("a", () => "new"),
  copy: (storage) => storage.copy("a", "b"),
  delete: (storage) => storage.delete("a"),
  deletePrefix: (storage) => storage.deletePrefix("a"),
  list: (storage) => storage.list()[Symbol.asyncIterator]().next(),
};

it.each(Object.keys(calls))("%s outlasts passing faults, and reports a lasting one at once", async (on) => {
  const { source, storage, times } = await setUp();
  source.simulate.failure({ on, code: "permission-denied" });
  await expect(calls[on](storage)).rejects.toMatchObject({ code: "permission-denied" });
  expect(times).toHaveLength(1);
  source.simulate.failure({ on, code: "unavailable", times: 2 });
  source.simulate.failure({ on, code: "timeout", times: 2 });
  await calls[on](storage);
  expect(times.length).toBeGreaterThanOrEqual(5);
});

it.each([
  [0, [0, 50, 150, 275, 400]],
  [0.6, [0, 80, 240, 440, 640]],
])("doubles its waits up to the cap, with jitter %d, and gives up with the last error", async (jitter, expected) => {
  const { source, storage, times } = await setUp({ maxBackoffMs: 250, random: () => jitter });
  source.simulate.outage();
  await expect(storage.get("a")).rejects.toMatchObject({ code: "unavailable", outcomeUnknown: false });
  expect(times).toEqual(expected);
});

it("repeats a conditional write that plainly failed, but none whose outcome is unknown", async () => {
  const { source, storage, text } = await setUp();
  source.simulate.failure({ on: "put", code: "unavailable" });
  const { version } = await storage.put("a", "0", { ifVersion: (await source.head("a")).version });
  const writes = [
    () => storage.put("a", "1", { ifVersion: version }),
    () => storage.put("b", "1", { ifAbsent: true }),
    () => storage.update("a", (current) => `${current.json() + 1}`),
  ];
  for (const write of writes) {
    source.simulate.failure({ code: "timeout", afterApplying: true });
    await expect(write()).rejects.toMatchObject({ code: "timeout", outcomeUnknown: true });
  }
  expect(await text()).toBe("2");
});

it("repeats a plain put with the bytes that it was called with", async () => {
  const { source, storage, text } = await setUp();
  source.simulate.failure({ code: "timeout", outcomeUnknown: true });
  const bytes = new TextEncoder().encode("new");
  const writing = storage.put("a", bytes);
  bytes.fill(0);
  await writing;
  expect(await text()).toBe("new");
});

it("keeps the doubt of an earlier try when a later one plainly fails", async () => {
  const { source, storage } = await setUp();
  source.simulate.failure({ code: "timeout", afterApplying: true });
  source.simulate.failure({ code: "full" });
  await expect(storage.put("a", "new")).rejects.toMatchObject({ code: "full", outcomeUnknown: true });
});

it("never stores what is left of a consumed stream", async () => {
  const { source, storage, text } = await setUp();
  source.simulate.failure({ on: "put", code: "unavailable" });
  await expect(storage.put("a", new Blob([new Uint8Array(3_000_000)]).stream())).rejects.toMatchObject({
    code: "unavailable",
  });
  const once = (async function* () {
    yield new Uint8Array(3);
  })();
  source.simulate.failure({
    on: "update",
    code: "unavailable",
    key: (
      (n) => () =>
        ++n === 2
    )(0),
  });
  await expect(storage.update("a", () => once)).rejects.toMatchObject({ code: "unavailable" });
  expect(await text()).toBe("old");
});

it("does not repeat an update for its callback's own error", async () => {
  const { storage, times } = await setUp();
  const own = new PortError("unavailable", "Another port's.");
  await expect(storage.update("a", () => Promise.reject(own))).rejects.toBe(own);
  expect(times).toHaveLength(1);
});

it("resumes a listing after the last key that it gave, within its limit", async () => {
  const { source, storage } = await setUp();
  const keys = Array.from({ length: 700 }, (_, n) => `k${1000 + n}`);
  for (const key of keys) await source.put(key, "");
  const seen = [];
  for await (const key of storage.keys({ prefix: "k", limit: 600 })) {
    if (seen.push(key) % 200 === 0) source.simulate.failure({ code: "unavailable", times: 3 });
  }
  expect(seen).toEqual(keys.slice(0, 600));
});

async function breakingStream(meanwhile) {
  const source = memoryStorage();
  await source.put("a", "0123456789");
  // Each stream gives three bytes, and then breaks.
  async function getStream(key, options) {
    const object = await source.get(key, options);
    async function* chunks() {
      yield object.bytes.slice(0, 3);
      if (object.bytes.length <= 3) return;
      await meanwhile(source);
      throw new PortError("unavailable", "The connection was reset.");
    }
    return { ...object, stream: ReadableStream.from(chunks()) };
  }
  const storage = retrying({ ...source, getStream }, { clock: eventClock(), maxAttempts: 2 });
  return new Response((await storage.getStream("a", { range: { start: 1, end: 9 } })).stream).text();
}

it("resumes a broken stream where it stopped, unless the object has changed", async () => {
  expect(await breakingStream(() => {})).toBe("12345678");
  await expect(breakingStream((source) => source.put("a", "abcdefghij"))).rejects.toMatchObject({ code: "conflict" });
});

it("ends its wait when the call is aborted", async () => {
  const { clock, source, storage } = await setUp({}, manualClock());
  source.simulate.outage();
  const controller = new AbortController();
  const writing = storage.put("a", "new", { signal: controller.signal });
  await clock.advance(1);
  controller.abort("gone");
  await expect(writing).rejects.toBe("gone");
  expect(clock.pendingTimers()).toBe(0);
});
