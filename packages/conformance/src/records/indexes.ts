import { expectEqual, expectFailure } from "../checks/expect.js";
import {
  anotherClient,
  collectionOf,
  contentsOf,
  idsOf,
  listed,
  numbered,
  outcomesOf,
  putAll,
  type RecordsRules,
  unique,
} from "./fixture.js";

const plain = collectionOf("things");
const indexed = collectionOf("things", ["n"]);
const distinct = collectionOf("things", unique("n"));

export const indexRules: RecordsRules = [
  {
    id: "unique/duplicates",
    title: "A duplicate is a conflict, until the record that holds the value lets go of it",
    async check({ records }) {
      await putAll(records, distinct, { a: { n: 1 }, b: { n: 2 } });
      await expectFailure(() => records.put(distinct, "c", { n: 1 }), "conflict");
      await expectFailure(() => records.put(distinct, "b", { n: 1 }), "conflict");
      await expectFailure(() => records.update(distinct, "b", () => ({ n: 1 })), "conflict");
      await expectFailure(() => putAll(records, distinct, { c: { n: 3 }, d: { n: 3 } }), "conflict");
      await expectFailure(() => putAll(records, distinct, { a: { n: 1 }, c: { n: 1 } }), "conflict");
      expectEqual(await contentsOf(records, distinct), { a: { n: 1 }, b: { n: 2 } });
      await records.put(distinct, "a", { n: 1, more: true });
      await records.put(distinct, "a", { n: 3 });
      await records.delete(distinct, "b");
      await putAll(records, distinct, { c: { n: 1 }, d: { n: 2 } });
      await records.put(collectionOf("others", unique("n")), "e", { n: 1 });
    },
  },
  {
    id: "unique/exact",
    title: "Only values that are the same in type and in every character of every field are duplicates",
    async check({ records }) {
      const long = "x".repeat(5000);
      const values = [
        1,
        "1",
        true,
        "true",
        0,
        false,
        "",
        "a",
        "A",
        "a ",
        "a\0",
        "a\0b",
        "é",
        "e\u0301",
        `${long}a`,
        `${long}b`,
      ];
      for (const [at, n] of values.entries()) await records.put(distinct, `r${at}`, { n });
      for (const n of values) await expectFailure(() => records.put(distinct, "again", { n }), "conflict");
      const pairs = collectionOf("pairs", unique("a", "b"));
      await putAll(records, pairs, { p: { a: "x", b: "yz" }, q: { a: "xy", b: "z" }, r: { a: "x", b: "z" } });
      await expectFailure(() => records.put(pairs, "s", { a: "x", b: "z" }), "conflict");
    },
  },
  {
    id: "unique/missing",
    title: "Any number of records may have a unique field missing, null, an array or an object",
    async check({ records }) {
      const pairs = collectionOf("pairs", unique("n"), unique("same", "n"));
      const value = (at: number) => (at % 2 ? { same: 1 } : { same: 1, n: null });
      await putAll(records, pairs, numbered(4, value));
      for (const at of [0, 1]) await records.put(pairs, `later${at}`, value(at));
      expectEqual(await records.count(pairs, { where: { n: null } }), 3);
      for (const [at, n] of [[1], [1], {}, {}].entries()) await records.put(pairs, `nested${at}`, { same: 1, n });
    },
  },
  {
    id: "unique/swap",
    title: "A batch is judged by its end result, so it can swap values or hand one over",
    async check({ records }) {
      await putAll(records, distinct, { a: { n: 1 }, b: { n: 2 } });
      await putAll(records, distinct, { a: { n: 2 }, b: { n: 1 } });
      await records.batch((batch) => {
        batch.put(distinct, "c", { n: 1 });
        batch.delete(distinct, "b");
      });
      expectEqual(await idsOf(records, distinct, { orderBy: "n" }), ["c", "a"]);
      for (const n of [1, 2]) await expectFailure(() => records.put(distinct, "d", { n }), "conflict");
    },
  },
  {
    id: "unique/race",
    title: "Of clients that race for a unique value, exactly one wins",
    async check(fixture, context) {
      const pair = [fixture.records, await anotherClient(fixture, context)];
      for (const n of [1, 2, 3]) {
        const puts = [...pair, ...pair].map((client, at) => client.put(distinct, `${n}-${at}`, { n }));
        expectEqual(await outcomesOf(puts), ["conflict", "conflict", "conflict", "done"]);
      }
      expectEqual(await fixture.records.count(distinct), 3);
    },
  },
  {
    id: "indexes/follow-writes",
    title: "An indexed query gives each record as it is now, whichever of its fields a write changed",
    async check({ records }) {
      await putAll(records, indexed, { a: { n: 1 }, b: { n: 2 } });
      const value = { n: 1, other: true };
      const { version } = await records.put(indexed, "a", value);
      expectEqual((await records.find(indexed, { where: { n: 1 } })).items, [{ id: "a", version, value }]);
      await records.update(indexed, "a", () => ({ n: 3 }));
      await records.delete(indexed, "b");
      await records.put(indexed, "b", {});
      expectEqual(await idsOf(records, indexed, { orderBy: "n" }), ["b", "a"]);
      expectEqual(await records.count(indexed, { where: { n: { lt: 3 } } }), 0);
    },
  },
  {
    id: "indexes/many",
    title: "A collection has up to 32 indexes of 8 fields, and dropping one touches no other index or collection",
    async check({ records }) {
      const lists = Array.from({ length: 32 }, (_, at) => [..."a b c d e f g".split(" "), `f${at}`]);
      const valueWith = (n: number) => Object.fromEntries(lists.map((_, at) => [`f${at}`, at % 2 ? n : -n]));
      const [first, second] = [collectionOf("things", ...lists), collectionOf("things2", ...lists)];
      for (const each of [first, second]) await putAll(records, each, { a: valueWith(1), b: valueWith(2) });
      await records.dropIndex(first, { fields: lists[0] as string[] });
      for (const [at, orderBy] of lists.entries())
        expectEqual(await idsOf(records, first, { orderBy }), at % 2 ? ["a", "b"] : ["b", "a"], `Index ${at}`);
      expectEqual(await idsOf(records, second, { orderBy: lists[0] }), ["b", "a"], "The other collection");
    },
  },
  {
    id: "indexes/added-later",
    title: "An index added later is built from the existing records, and changes none of them",
    async check({ records }) {
      const values = numbered(300, (n) => ({ n: -n, m: n }));
      await putAll(records, plain, values);
      const before = await records.get(plain, "r00000");
      expectEqual(await listed(records, indexed, { orderBy: "n" }), Object.keys(values).reverse());
      await expectFailure(() => records.put(collectionOf("things", unique("m")), "new", { m: 299 }), "conflict");
      expectEqual(await records.get(plain, "r00000"), before);
    },
  },
  {
    id: "indexes/added-over-duplicates",
    title: "A unique index over duplicates is a conflict that leaves no trace, and is built once they are gone",
    async check({ records }) {
      await putAll(
        records,
        plain,
        numbered(300, (n) => ({ n: n % 299 })),
      );
      await expectFailure(() => records.find(distinct, { where: { n: 5 } }), "conflict");
      await expectFailure(() => records.put(distinct, "new", { n: -1 }), "conflict");
      await records.put(plain, "r00001", { n: 2 });
      await records.delete(distinct, "r00299");
      await expectFailure(() => records.count(distinct, { where: { n: 5 } }), "conflict");
      await records.delete(distinct, "r00002");
      expectEqual(await idsOf(records, distinct, { where: { n: { lt: 4 } } }), ["r00000", "r00001", "r00003"]);
      expectEqual(await records.count(plain), 298);
    },
  },
  {
    id: "indexes/added-under-writes",
    title: "An index that clients build at once, while another writes, misses no record",
    async check(fixture, context) {
      const { records } = fixture;
      const other = await anotherClient(fixture, context);
      await putAll(
        records,
        plain,
        numbered(300, (n) => ({ n })),
      );
      const rewrite = async (): Promise<void> => {
        for (const id of ["r00000", "r00001", "r00299", "new"]) await other.put(plain, id, { n: -1 });
      };
      await Promise.all([
        idsOf(records, indexed, { orderBy: "n" }),
        rewrite(),
        idsOf(other, indexed, { orderBy: "n" }),
      ]);
      expectEqual(await idsOf(records, indexed, { where: { n: -1 } }), ["new", "r00000", "r00001", "r00299"]);
      expectEqual(await records.count(indexed, { where: { n: { exists: true } } }), 301);
    },
  },
  {
    id: "indexes/older-client",
    title: "A client that does not declare an index keeps it right, and obeys it",
    async check(fixture, context) {
      const { records } = fixture;
      const older = fixture.connect ? await anotherClient(fixture, context) : records;
      await putAll(older, plain, { a: { n: 1 }, b: { n: 2 } });
      expectEqual(await idsOf(records, distinct, { orderBy: "n" }), ["a", "b"]);
      await older.put(plain, "a", { n: 4 });
      await older.put(plain, "c", { n: 3 });
      await older.delete(plain, "b");
      await expectFailure(() => older.put(plain, "d", { n: 3 }), "conflict");
      expectEqual(await idsOf(records, distinct, { orderBy: "n" }), ["c", "a"]);
      await expectFailure(() => older.find(plain, { orderBy: "n" }), "invalid-argument", "An undeclared index");
    },
  },
  {
    id: "indexes/drop",
    title: "A dropped index binds no more, spares the others, and is built afresh where it is still declared",
    async check({ records }) {
      const both = collectionOf("things", ["m"], unique("n"));
      await putAll(records, both, { a: { n: 1, m: 2 }, b: { n: 2, m: 1 } });
      await records.dropIndex(plain, { fields: ["n"] });
      await expectFailure(() => records.put(plain, "c", { n: 1 }), "conflict");
      await records.dropIndex(plain, unique("n"));
      await records.put(plain, "c", { n: 1, m: 3 });
      await records.delete(plain, "a");
      expectEqual(await idsOf(records, both, { orderBy: "m" }), ["b", "c"]);
      expectEqual(await idsOf(records, both, { orderBy: "n" }), ["c", "b"]);
    },
  },
  {
    id: "indexes/dropped-by-another",
    title: "A client that has used an index is right after another client drops it and builds a different one",
    async check(fixture, context) {
      const { records } = fixture;
      const other = await anotherClient(fixture, context);
      await putAll(records, distinct, { a: { n: 1, m: 2 }, b: { n: 2, m: 1 } });
      expectEqual(await idsOf(records, distinct, { orderBy: "n" }), ["a", "b"]);
      await other.dropIndex(plain, unique("n"));
      await other.put(collectionOf("things", ["m"]), "c", { n: 0, m: 3 });
      expectEqual(await idsOf(records, distinct, { orderBy: "n" }), ["c", "a", "b"]);
    },
  },
];
