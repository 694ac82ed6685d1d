import { describe, expect, it } from "vitest";
import { manualClock } from "../clock/index.js";
import { memoryNotifier } from "../notifier/index.js";
import { memoryStorage } from "../storage/index.js";

const outcome = (call: Promise<unknown>) =>
  call.then(
    () => "ok",
    (error) => error.code ?? error,
  );

const simulators = {
  memoryStorage(clock?: ReturnType<typeof manualClock>) {
    const storage = memoryStorage({ clock });
    return {
      simulate: storage.simulate,
      change: (key: string, signal?: AbortSignal) => storage.put(key, "x", { signal }),
      async changed() {
        const keys: string[] = [];
        for await (const key of storage.keys()) keys.push(key);
        return keys;
      },
    };
  },
  memoryNotifier(clock?: ReturnType<typeof manualClock>) {
    const notifier = memoryNotifier({ clock });
    return {
      simulate: notifier.simulate,
      change: (to: string, signal?: AbortSignal) => notifier.notify({ to, subject: "", body: "" }, { signal }),
      changed: async () => notifier.sent.map(({ to }) => to),
    };
  },
};

describe.each(Object.entries(simulators))("%s", (_, create) => {
  it("fails as often as asked, in the order asked, and changes nothing", async () => {
    const { simulate, change, changed } = create();
    simulate.failure({ code: "corrupt", times: 0 });
    simulate.failure({ code: "timeout", times: 2 });
    simulate.failure({ code: "full" });
    const outcomes = await Promise.all(["a", "b", "c", "d"].map((key) => outcome(change(key))));
    expect(outcomes).toEqual(["timeout", "timeout", "full", "ok"]);
    expect(await changed()).toEqual(["d"]);
  });

  it("fails by key, or by a test of it", async () => {
    const { simulate, change } = create();
    simulate.failure({ code: "full", key: "a" });
    simulate.failure({ code: "timeout", key: (key) => key.startsWith("b"), times: Infinity });
    const outcomes = await Promise.all(["ab", "a", "a", "b1", "b2"].map((key) => outcome(change(key))));
    expect(outcomes).toEqual(["ok", "full", "ok", "timeout", "timeout"]);
  });

  it("loses a reply or a request", async () => {
    const { simulate, change, changed } = create();
    simulate.failure({ code: "unavailable", afterApplying: true });
    simulate.failure({ code: "unavailable", outcomeUnknown: true });
    for (const key of ["a", "b"]) await expect(change(key)).rejects.toMatchObject({ outcomeUnknown: true });
    expect(await changed()).toEqual(["a"]);
  });

  it("spends no fault on a call that is refused or aborted beforehand", async () => {
    const { simulate, change } = create();
    simulate.failure({ code: "full" });
    const calls = [change(""), change("a", AbortSignal.abort("aborted")), change("a")];
    expect(await Promise.all(calls.map(outcome))).toEqual(["invalid-argument", "aborted", "full"]);
  });

  it("is down until every outage has ended", async () => {
    const { simulate, change } = create();
    const [first, second] = [simulate.outage(), simulate.outage()];
    first.end();
    first.end();
    expect([await outcome(change("a")), await outcome(change("a"))]).toEqual(["unavailable", "unavailable"]);
    second[Symbol.dispose]();
    expect(await outcome(change("a"))).toBe("ok");
  });

  it("is slow on its clock, and an abort meanwhile changes nothing", async () => {
    const clock = manualClock();
    const { simulate, change, changed } = create(clock);
    simulate.latency(50);
    const controller = new AbortController();
    const [slow, aborted] = [change("a").then(clock.monotonic), outcome(change("b", controller.signal))];
    await clock.advance(49);
    controller.abort("aborted");
    await clock.runUntilIdle();
    expect([await slow, await aborted]).toEqual([50, "aborted"]);
    simulate.latency(0);
    expect(await changed()).toEqual(["a"]);
  });

  it("is slow in real time without a clock", async () => {
    const { simulate, change } = create();
    simulate.latency(3_600_000);
    await expect(change("a", AbortSignal.timeout(5))).rejects.toMatchObject({ name: "TimeoutError" });
    simulate.latency(1);
    expect(await outcome(change("a"))).toBe("ok");
  });

  it("is itself again after a reset, with its data", async () => {
    const { simulate, change, changed } = create(manualClock());
    await change("a");
    simulate.failure({ code: "full" });
    simulate.latency(50);
    simulate.outage();
    simulate.reset();
    await change("b");
    expect(await changed()).toEqual(["a", "b"]);
  });

  it("refuses controls that could never work", () => {
    const { simulate } = create();
    const wrong = [
      { code: "broken" },
      { code: "full", on: "send" },
      { code: "full", times: -1 },
      { code: "full", key: 1 },
    ];
    const refusal = expect.objectContaining({ code: "invalid-argument" });
    for (const fault of wrong) expect(() => simulate.failure(fault as never)).toThrow(refusal);
    expect(() => simulate.latency(Number.NaN)).toThrow(refusal);
  });
});

describe("memoryStorage alone", () => {
  const first = (listing: AsyncIterable<unknown>) => listing[Symbol.asyncIterator]().next();
  const calls = (storage: ReturnType<typeof memoryStorage>) => ({
    get: () => storage.get("a"),
    getStream: () => storage.getStream("a"),
    head: () => storage.head("a"),
    put: () => storage.put("a", "x"),
    update: () => storage.update("a", () => "y"),
    copy: () => storage.copy("a", "b"),
    list: () => first(storage.list()),
    keys: () => first(storage.keys()),
    browse: () => first(storage.browse()),
    delete: () => storage.delete("b"),
    deletePrefix: () => storage.deletePrefix("a"),
  });

  it.each(Object.keys(calls(memoryStorage())) as (keyof ReturnType<typeof calls>)[])("fails %s alone", async (on) => {
    const storage = memoryStorage();
    await storage.put("a", "x");
    storage.simulate.failure({ on, code: "timeout", times: Infinity });
    const failed: string[] = [];
    for (const [name, call] of Object.entries(calls(storage))) if ((await outcome(call())) !== "ok") failed.push(name);
    expect(failed).toEqual([on]);
  });

  it("saves a lost reply for the write, and holds for other clients and scopes", async () => {
    const storage = memoryStorage();
    storage.simulate.failure({ key: "in/a", code: "timeout", afterApplying: true });
    const view = storage.connect().scope("in/");
    expect(await view.get("a")).toBeUndefined();
    await expect(view.update("a", () => "x")).rejects.toMatchObject({ outcomeUnknown: true });
    expect((await view.get("a"))?.text()).toBe("x");
  });

  it("is slow in one method", async () => {
    const clock = manualClock();
    const storage = memoryStorage({ clock });
    storage.simulate.latency(30, { on: "put" });
    const times = Promise.all([storage.put("a", "x").then(clock.now), storage.get("a").then(clock.now)]);
    await clock.runUntilIdle();
    expect(await times).toEqual([30, 0]);
  });

  it("is full past its capacity, and keeps the old object", async () => {
    const storage = memoryStorage();
    storage.simulate.capacity(4);
    await storage.put("a", "1234");
    expect([await outcome(storage.put("a", "12345")), await outcome(storage.copy("a", "b"))]).toEqual(["full", "full"]);
    expect((await storage.get("a"))?.text()).toBe("1234");
    await storage.delete("a");
    await storage.put("b", "1234");
    storage.simulate.reset();
    expect(await outcome(storage.put("c", "12345"))).toBe("ok");
  });
});
