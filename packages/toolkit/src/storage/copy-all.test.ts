import { eventClock, memoryStorage } from "@portwise/adapter-memory";
import { PortError } from "@portwise/ports";
import { expect, it } from "vitest";
import { copyAll, readOnly } from "./index.js";

const keys = Array.from({ length: 30 }, (_, n) => `k/${n + 10}`);

async function setUp() {
  const clock = eventClock();
  const [from, to] = [memoryStorage({ clock }), memoryStorage({ clock })];
  for (const key of keys) await from.put(key, key, { contentType: "text/plain", metadata: { key } });
  return { clock, from, to };
}

async function dump(storage) {
  const objects = {};
  for await (const key of storage.keys()) {
    const object = await storage.get(key);
    objects[key] = [object.text(), object.contentType, object.metadata];
  }
  return objects;
}

it("copies bytes and descriptions, replaces what differs, deletes nothing, and reports progress", async () => {
  const { from, to } = await setUp();
  await to.put("k/10", "k/xx", { contentType: "text/plain", metadata: { key: "k/10" } });
  await to.put("extra", "kept");
  const counts = [];
  const result = await copyAll(readOnly(from), to, { onProgress: ({ objects }) => counts.push(objects) });
  expect(result).toEqual({ objects: 30, bytes: 120, doneThrough: "k/39" });
  expect(counts).toEqual(keys.map((_, n) => n + 1));
  expect(await dump(to)).toEqual({ ...(await dump(from)), extra: ["kept", "application/octet-stream", {}] });
});

it("keeps as many objects in flight as it is told, under a prefix", async () => {
  const { clock, from, to } = await setUp();
  to.simulate.latency(10);
  expect((await copyAll(from, to, { prefix: "k/1", concurrency: 4 })).objects).toBe(10);
  expect(clock.monotonic()).toBe(30);
});

it("stops at a failure, and finishes when it is resumed from the progress that it reported", async () => {
  const { from, to } = await setUp();
  to.simulate.failure({ key: "k/20", code: "full" });
  let after;
  await expect(copyAll(from, to, { onProgress: (progress) => (after = progress.doneThrough) })).rejects.toMatchObject({
    code: "full",
  });
  expect([after, await to.get("k/39")]).toEqual(["k/19", undefined]);
  expect((await copyAll(from, to, { after })).objects).toBe(20);
  expect(await dump(to)).toEqual(await dump(from));
});

it("stops with the reason of an abort", async () => {
  const { from, to } = await setUp();
  const controller = new AbortController();
  await expect(
    copyAll(from, to, { signal: controller.signal, onProgress: () => controller.abort("gone") }),
  ).rejects.toBe("gone");
  expect(await to.get("k/39")).toBeUndefined();
});

it("waits for an async onProgress, and stops with its rejection", async () => {
  const { from, to } = await setUp();
  const checkpoints = memoryStorage();
  checkpoints.simulate.failure({ code: "full" });
  const copying = copyAll(from, to, { onProgress: ({ doneThrough = "" }) => checkpoints.put("after", doneThrough) });
  await expect(copying).rejects.toMatchObject({ code: "full" });
  expect(await to.get("k/39")).toBeUndefined();
});

it("passes over an object deleted meanwhile, and reads one that was overwritten again", async () => {
  const { from, to } = await setUp();
  let broken = false;
  async function getStream(key) {
    if (key === "k/11") await from.delete(key);
    const object = await from.getStream(key);
    if (key !== "k/12" || broken) return object;
    broken = true;
    return {
      ...object,
      stream: new ReadableStream({ pull: (controller) => controller.error(new PortError("conflict", "Overwritten.")) }),
    };
  }
  expect((await copyAll({ ...from, getStream }, to)).objects).toBe(29);
  expect(await dump(to)).toEqual(await dump(from));
});

it("refuses a concurrency that could never finish", async () => {
  await expect(copyAll(memoryStorage(), memoryStorage(), { concurrency: 0 })).rejects.toMatchObject({
    code: "invalid-argument",
  });
});
