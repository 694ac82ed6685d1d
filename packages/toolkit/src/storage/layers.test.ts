import { eventClock, manualClock, memoryStorage } from "@portwise/adapter-memory";
import { behavesLike, storageRole } from "@portwise/conformance";
import { describe, expect, it } from "vitest";
import { cached, observed, readOnly, retrying } from "./index.js";

// `pnpm conformance memory` runs the role through each layer alone.
behavesLike(
  storageRole,
  {
    name: "a stack of layers whose cache never expires",
    setUp() {
      const clock = eventClock();
      const source = retrying(memoryStorage().scope("app/"), { clock });
      // Only other clients' writes may be seen late, so clients that share the cache must pass every rule.
      const shared = cached(source, { clock, maxBytes: 4_000_000, maxAgeMs: Infinity });
      const client = () => retrying(observed(shared, { clock, onCall() {} }), { clock });
      return { storage: client(), connect: client };
    },
  },
  { describe, it },
);

const clock = manualClock();
const layers = {
  cached: (storage) => cached(storage, { clock, maxBytes: 100, maxAgeMs: 100 }),
  retrying: (storage) => retrying(storage, { clock }),
  observed: (storage) => observed(storage, { clock, onCall() {} }),
  readOnly,
};

describe.each(Object.entries(layers))("%s", (_, layer) => {
  it("leaves its source open when it is closed", async () => {
    const source = memoryStorage();
    await source.put("a", "kept");
    const storage = layer(source);
    await storage.get("a");
    await storage.close();
    await expect(storage.get("a")).rejects.toMatchObject({ code: "closed" });
    expect((await source.get("a"))?.text()).toBe("kept");
  });

  it("never reports a failed read as a missing key", async () => {
    const source = memoryStorage();
    source.simulate.failure({ code: "permission-denied", times: Infinity });
    const storage = layer(source);
    for (const read of [storage.get("a"), storage.head("a"), storage.getStream("a")].map(
      (call) => expect(call).rejects,
    )) {
      await read.toMatchObject({ code: "permission-denied" });
    }
  });

  it("refuses what is no storage", () => {
    expect(() => layer(Promise.resolve(memoryStorage()))).toThrow(/needs a Storage/);
  });
});

it.each([
  () => cached(memoryStorage(), { clock, maxBytes: Number.NaN, maxAgeMs: 0 }),
  () => cached(memoryStorage(), { clock, maxBytes: 1 }),
  () => cached(memoryStorage()),
  () => retrying(memoryStorage(), {}),
  () => retrying(memoryStorage(), { clock, maxAttempts: 0 }),
  () => retrying(memoryStorage(), { clock, backoffMs: -1 }),
  () => observed(memoryStorage(), { clock }),
])("refuses bad options (%#)", (make) => {
  expect(make).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

it("readOnly refuses every write from plain JavaScript, in its scopes too", async () => {
  const source = memoryStorage();
  await source.put("s/a", "kept");
  const view = readOnly(source).scope("s/");
  const writes = [
    () => view.put("a", "x"),
    () => view.put("a", new Blob([new Uint8Array(2_000_000)])),
    () => view.update("a", () => "x"),
    () => view.copy("a", "b"),
    () => view.delete("a"),
    () => view.deletePrefix(""),
  ];
  for (const write of writes) await expect(write()).rejects.toMatchObject({ code: "permission-denied" });
  expect([(await view.get("a")).text(), await view.get("b")]).toEqual(["kept", undefined]);
});
