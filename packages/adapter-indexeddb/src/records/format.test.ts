import { defineCollection } from "@portwise/ports";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { type Dump, readDump, restore } from "../../test/dump.js";
import format1 from "../../test/fixtures/records-v1.json";
import format2 from "../../test/fixtures/records-v2.json";
import { deleteDatabase, newName, openRaw } from "../../test/raw.js";
import { indexedDbRecords, indexedDbStorage } from "../index.js";

const schema = z.object({ email: z.string(), score: z.union([z.number(), z.boolean()]).nullish() });
const users = defineCollection({
  name: "users",
  schema,
  indexes: [{ fields: ["email"], unique: true }, { fields: ["score"] }],
});

function subject() {
  const name = newName();
  const records = indexedDbRecords({ name });
  onTestFinished(async () => {
    await records.close();
    await deleteDatabase(name);
  });
  return { name, records };
}

function withoutVersions(dump: Dump): unknown {
  return JSON.parse(JSON.stringify(dump.records, (name, value) => (name === "version" ? undefined : value)));
}

it.each([format1, format2])("opens a database of format $version, and writes format 2", async (fixture) => {
  const { name, records } = subject();
  await restore(name, fixture);
  const { items } = await records.find(users, { orderBy: "score" });
  expect(items.map(({ id }) => id)).toEqual(["c", "d", "e", "zoë", "ada"]);
  await expect(records.put(users, "new", { email: "😀\0" })).rejects.toMatchObject({ code: "conflict" });
  expect(await readDump(name)).toEqual(format2);
  const copy = subject();
  for (const { id, value } of items) await copy.records.put(users, id, value);
  expect(withoutVersions(await readDump(copy.name))).toEqual(withoutVersions(format2));
});

it.each([
  ["a newer format", { ...format2, version: 3 }],
  ["another program's version 1", { ...format1, store: "theirs" }],
  ["another program's version 2", { ...format2, store: "theirs" }],
])("refuses %s, and leaves it and its connections as they are", async (_, dump) => {
  const { name, records } = subject();
  await restore(name, dump);
  // It never closes by itself, so it would block an upgrade.
  const theirs = await openRaw(name);
  await expect(records.delete(users, "ada")).rejects.toMatchObject({ code: "unsupported" });
  theirs.close();
  expect(await readDump(name)).toEqual(dump);
});

it("refuses a storage's database", async () => {
  const { name, records } = subject();
  const storage = indexedDbStorage({ name });
  await storage.put("a", "text");
  await expect(records.get(users, "a")).rejects.toMatchObject({ code: "unsupported" });
  expect((await storage.get("a"))?.text()).toBe("text");
  await storage.close();
});

it("drops an entry of format 1 that has no record", async () => {
  const { name, records } = subject();
  await restore(name, { ...format1, records: format1.records.filter(({ key }) => key[2] !== "ada") });
  const { items } = await records.find(users, { orderBy: "score" });
  expect(items.map(({ id }) => id)).toEqual(["c", "d", "e", "zoë"]);
});

it.each([
  { fixture: format1, key: ["users", 0, "ada"], value: 7 },
  { fixture: format2, key: '["users",0]ada', value: { entries: ['["users",2]Ec004000000000000ada'] } },
])("names a value of format $fixture.version that is no row, and deletes it", async ({ fixture, key, value }) => {
  const { name, records } = subject();
  await restore(name, { ...fixture, records: [...fixture.records, { key, value }] });
  await expect(records.find(users)).rejects.toThrow(/"ada" is damaged/);
  await expect(records.find(users, { orderBy: "score" })).rejects.toThrow(/"ada" is damaged/);
  await records.delete(users, "ada");
  expect((await readDump(name)).records).toEqual(format2.records.filter(({ key }) => key !== '["users",0]ada'));
});

it("clears an index also in the rows that the write has not read", async () => {
  const { name, records } = subject();
  const stray = { key: "b", version: "1", json: '{"email":"b"}', entries: ['["users",2]stray'] };
  const added = [
    { key: '["users",0]a', value: 7 },
    { key: '["users",0]b', value: stray },
  ];
  await restore(name, { ...format2, records: [...format2.records, ...added] });
  await records.put(users, "a", { email: "a", score: 3 });
  const { items } = await records.find(users, { orderBy: "score", direction: "desc" });
  expect(items.map(({ id }) => id)).toEqual(["a", "ada", "zoë", "e", "d", "c", "b"]);
});

it("stores the entries of an index that a refused write has built", async () => {
  const { name, records } = subject();
  await restore(name, format2);
  const wider = defineCollection({ name: "users", schema, indexes: [{ fields: ["score", "email"] }] });
  await expect(records.put(wider, "c", { email: "c" }, { ifAbsent: true })).rejects.toMatchObject({ code: "conflict" });
  expect((await records.find(wider, { where: { score: 2.5 }, orderBy: "email" })).items).toHaveLength(1);
});
