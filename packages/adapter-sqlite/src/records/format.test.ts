import { copyFileSync, readFileSync } from "node:fs";
import { defineCollection } from "@portwise/ports";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { scratchStore } from "../../test/store.js";
import { sqliteRecords } from "./index.js";

const schema = z.object({ email: z.string(), score: z.union([z.number(), z.boolean()]).nullish() });
const users = defineCollection({
  name: "users",
  schema,
  indexes: [{ fields: ["email"], unique: true }, { fields: ["score"] }],
});

async function fromFixture() {
  const store = await scratchStore();
  copyFileSync(new URL("../../test/fixtures/records-format-1.db", import.meta.url), store.path);
  const records = sqliteRecords({ path: store.path, durability: "relaxed" });
  onTestFinished(() => records.close());
  return { ...store, records };
}

it("opens a database of format 1, and goes on with its indexes", async () => {
  const { records, sql } = await fromFixture();
  expect((await records.find(users, { where: { email: "😀\0" } })).items).toMatchObject([
    { id: "zoë", value: { score: -1 } },
  ]);
  await expect(records.put(users, "new", { email: "c" })).rejects.toMatchObject({ code: "conflict" });
  await records.put(users, "new", { email: "new", score: 0 });
  const { items } = await records.find(users, { orderBy: "score" });
  expect(items.map(({ id }) => id)).toEqual(["c", "d", "e", "zoë", "new", "ada"]);
  for (const { id } of items) await records.delete(users, id);
  expect(sql("SELECT count(*) FROM portwise_records_entries")).toBe(0);
});

it("refuses a newer format, and leaves the file as it is", async () => {
  const { records, sql, path } = await fromFixture();
  sql("UPDATE portwise_formats SET version = 2 WHERE name = 'records'");
  const before = readFileSync(path);
  await expect(records.get(users, "ada")).rejects.toMatchObject({ code: "unsupported" });
  await expect(records.delete(users, "ada")).rejects.toMatchObject({ code: "unsupported" });
  expect(readFileSync(path).equals(before)).toBe(true);
});

it.each(["portwise_records_rows SET json", "portwise_records_collections SET catalog"])(
  "reports damage to %s as corrupt",
  async (column) => {
    const { records, sql } = await fromFixture();
    sql(`UPDATE ${column} = '{'`);
    await expect(records.find(users, { orderBy: "score" })).rejects.toMatchObject({ code: "corrupt" });
  },
);

it("shares its file with a storage", async () => {
  const { records, open } = await fromFixture();
  const storage = open();
  await Promise.all(["x", "y", "z"].flatMap((id) => [storage.put(id, id), records.put(users, id, { email: id })]));
  expect([(await storage.get("z"))?.text(), await records.count(users)]).toEqual(["z", 8]);
});

it("keeps its order and its names in an application's UTF-16 database", async () => {
  const { path, application } = await scratchStore();
  application().exec("PRAGMA encoding = 'UTF-16le'; CREATE TABLE own (a)").close();
  const records = sqliteRecords({ path, durability: "relaxed" });
  onTestFinished(() => records.close());
  const emails = ["b", "ā", "\uffff", "😀"];
  for (const email of emails) await records.put(users, email, { email });
  expect((await records.find(users, { orderBy: "email" })).items.map(({ id, value }) => [id, value.email])).toEqual(
    emails.map((email) => [email, email]),
  );
  for (const name of ["\ufffd", "\ufffe", "\uffff"])
    await records.put({ ...users, name }, "a", { email: "a" }, { ifAbsent: true });
});
