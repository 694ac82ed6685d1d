import { defineCollection, type RecordIndex } from "@portwise/ports";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { deleteDatabase, newName } from "../../test/raw.js";
import { Database } from "../database/database.js";
import { indexedDbRecords } from "../index.js";
import { withCatalogs } from "./catalogs.js";

const schema = z.object({ a: z.number(), b: z.number() });
const withIndexes = (...indexes: RecordIndex<"a" | "b">[]) => defineCollection({ name: "pairs", schema, indexes });
const plain = withIndexes();
const byA = withIndexes({ fields: ["a"] });
const byB = withIndexes({ fields: ["b"] });

/** `stale` has seen the collection indexed by a. Since then, `other` has given that index's number to one on b. */
async function afterChangeOfIndex(size: number) {
  const name = newName();
  const [stale, other] = [indexedDbRecords({ name }), indexedDbRecords({ name })];
  onTestFinished(async () => {
    await Promise.all([stale.close(), other.close()]);
    await deleteDatabase(name);
  });
  await stale.batch((batch) => {
    for (let a = 0; a < size; a++) batch.put(byA, `r${a}`, { a, b: -a });
  });
  await stale.count(byA);
  await other.dropIndex(byA, { fields: ["a"] });
  await other.find(byB, { orderBy: "b" });
  return { stale, other };
}

it("finds by the stored catalog, not by the one that it saw last", async () => {
  const { stale } = await afterChangeOfIndex(3);
  const { items } = await stale.find(byA, { orderBy: "a" });
  expect(items.map(({ id }) => id)).toEqual(["r0", "r1", "r2"]);
});

it("does not page for ever through an index that is no longer the one it knew", async () => {
  const { stale } = await afterChangeOfIndex(260);
  const where = { a: { gte: -1000 }, b: { lte: -10 } };
  expect(await stale.count(byA, { where, scan: true })).toBe(250);
});

it("keeps up the stored indexes, and leaves no entry for one that is gone", async () => {
  const { stale, other } = await afterChangeOfIndex(3);
  await stale.put(plain, "r1", { a: 7, b: 9 });
  const { items } = await other.find(byB, { orderBy: "b" });
  expect(items.map(({ id }) => id)).toEqual(["r2", "r0", "r1"]);
});

it("changes nothing on a wrong guess, even if the work reads nothing else first", async () => {
  const name = newName();
  const database = new Database("test", { name }, { store: "s" });
  onTestFinished(() => {
    database.close();
    return deleteDatabase(name);
  });
  const call = { operation: "test", signal: undefined };
  await database.write(call, "", (store) => store.put("stored", ["pairs"]));
  await database.write(call, "", (store) =>
    withCatalogs(store, new Map([["pairs", "guessed"]]), async (run) => {
      const catalog = await run.catalog("pairs");
      run.forWriting().put(0, `under ${catalog}`);
    }),
  );
  expect(await database.read(call, "", (store) => store.getAllKeys())).toEqual(["under stored", ["pairs"]]);
});

it("does not answer from the catalog of a shared read that has ended", async () => {
  const name = newName();
  const database = new Database("test", { name }, { store: "s" });
  const other = new Database("test", { name }, { store: "s" });
  onTestFinished(() => {
    database.close();
    other.close();
    return deleteDatabase(name);
  });
  const call = { operation: "test", signal: undefined };
  const read = () => database.read(call, "", (store) => withCatalogs(store, new Map(), (run) => run.catalog("pairs")));
  for (let round = 0; round < 20; round++) {
    await other.write(call, "", (store) => store.put(`catalog ${round}`, ["pairs"]));
    expect(await read()).toBe(`catalog ${round}`);
  }
});

it("is not refused by a unique index that has been dropped since", async () => {
  const { stale, other } = await afterChangeOfIndex(1);
  const index = { fields: ["a"], unique: true } as const;
  await stale.put(withIndexes(index), "r1", { a: 1, b: 1 });
  await expect(stale.put(plain, "r2", { a: 1, b: 2 })).rejects.toMatchObject({ code: "conflict" });
  await other.dropIndex(plain, index);
  await stale.batch((batch) => {
    batch.put(plain, "r2", { a: 2, b: 2 });
    batch.put(plain, "r3", { a: 2, b: 3 });
  });
  expect(await other.count(plain)).toBe(4);
});
