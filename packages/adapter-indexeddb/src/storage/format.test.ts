import { expect, it } from "vitest";
import { readDump, restore } from "../../test/dump.js";
import fixture from "../../test/fixtures/storage-v1.json";
import { census, openRaw, settled, withStore } from "../../test/raw.js";
import { filled, MiB, subject } from "../../test/subject.js";

const utf8 = (text: string) => new TextEncoder().encode(text);
const corrupt = { code: "corrupt" };

it("opens a database of format 1", async () => {
  const { name, storage } = subject();
  await restore(name, fixture);
  const keys = [];
  for await (const { key, size } of storage.list()) keys.push([key, size]);
  expect(keys).toEqual([
    ["empty", 0],
    ["large", MiB + 3],
    ["medium", 20_000],
    ["notes/a.txt", 5],
    ["\uffff", 1],
    ["😀", 1],
  ]);
  const note = await storage.get("notes/a.txt");
  expect([note?.text(), note?.contentType, note?.metadata]).toEqual(["hello", "text/plain", { author: "Zoë" }]);
  expect((await storage.get("large", { range: { start: MiB - 1 } }))?.bytes).toEqual(Uint8Array.of(1, 2, 2, 2));
  expect((await storage.get("medium"))?.bytes.every((byte) => byte === 3)).toBe(true);
  await storage.put("notes/a.txt", "changed", { ifVersion: note?.version ?? "" });
  await storage.put("large", "small now");
  // The fixture also has an upload whose tab was closed.
  await expect.poll(() => census(name), { timeout: 30_000 }).toEqual({ heads: 6, guards: 1, chunks: 1, uploads: 0 });
});

it("makes the stores and indexes of format 1", async () => {
  const { name, storage } = subject();
  await storage.head("k");
  expect(await readDump(name)).toEqual({ ...fixture, records: [] });
});

it.each([
  { whose: "a newer format", version: 2, store: "portwise-storage" },
  { whose: "somebody else's database", version: 1, store: "theirs" },
])("refuses $whose, untouched", async ({ version, store }) => {
  const { name, storage } = subject();
  const database = await openRaw(name, version, (created) => created.createObjectStore(store).put("kept", "k"));
  const calls = [
    storage.get("k"),
    storage.put("k", "x"),
    storage.put("k", filled(2 * MiB, 1)),
    storage.delete("k"),
    storage.deletePrefix(""),
  ];
  const refusal = { code: "unsupported", outcomeUnknown: false };
  await Promise.all(calls.map((call) => expect(call).rejects.toMatchObject(refusal)));
  database.close();
  const after = await openRaw(name);
  expect([after.version, [...after.objectStoreNames]]).toEqual([version, [store]]);
  expect(await settled(after.transaction(store).objectStore(store).getAll())).toEqual(["kept"]);
  after.close();
});

it.each<[string, (head: object) => unknown]>([
  ["null", () => null],
  ["text", () => "junk"],
  ["a short body", (head) => ({ ...head, body: new Uint8Array(1) })],
  ["no metadata", (head) => ({ ...head, metadata: null })],
  ["no version", (head) => ({ ...head, version: undefined })],
])("reports a head of %s as corrupt, and can still replace and delete it", async (_, damage) => {
  const { name, storage } = subject();
  for (const key of ["a", "b"]) {
    await storage.put(key, "hello");
    await withStore(name, async (store) => store.put(damage(await settled(store.get(utf8(key)))), utf8(key)));
  }
  await expect(storage.get("a")).rejects.toMatchObject(corrupt);
  await expect(storage.head("a")).rejects.toMatchObject(corrupt);
  await expect(storage.list()[Symbol.asyncIterator]().next()).rejects.toMatchObject(corrupt);
  await storage.put("a", "mended");
  expect((await storage.get("a"))?.text()).toBe("mended");
  await storage.deletePrefix("");
  expect((await census(name)).heads).toBe(0);
});

it.each([
  ["missing", undefined],
  ["short", filled(1, 1)],
])("reports a %s chunk as corrupt, only to the reads that need it", async (_, chunk) => {
  const { name, storage } = subject();
  const { version } = await storage.put("k", filled(MiB + 5, 1));
  await withStore(name, (store) => (chunk ? store.put(chunk, [version, 1]) : store.delete([version, 1])));
  await expect(storage.get("k")).rejects.toMatchObject(corrupt);
  await expect(storage.copy("k", "l")).rejects.toMatchObject(corrupt);
  const reader = (await storage.getStream("k"))?.stream.getReader();
  await reader?.read();
  await expect(reader?.read()).rejects.toMatchObject(corrupt);
  expect((await storage.head("k"))?.size).toBe(MiB + 5);
  expect((await storage.get("k", { range: { start: 0, end: MiB } }))?.bytes.length).toBe(MiB);
});

it("stores a Blob as bytes, which every browser can", async () => {
  const { name, storage } = subject();
  await storage.put("k", new Blob([filled(20_000, 1)]));
  const { version } = (await storage.head("k")) ?? {};
  expect(await withStore(name, (store) => settled(store.get([version ?? "", 0])))).toBeInstanceOf(Uint8Array);
});
