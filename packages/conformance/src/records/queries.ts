import type { FieldFilter, RecordQuery } from "@portwise/ports";
import { expectEqual, expectFailure, expectThat } from "../checks/expect.js";
import { anotherClient, collectionOf, idsOf, listed, numbered, pagesOf, putAll, type RecordsRules } from "./fixture.js";

const plain = collectionOf("things");
const things = collectionOf("things", ["n"], ["group", "n"]);
const long = "x".repeat(3000);

/** In the order of every adapter. */
export const ascending: readonly (string | number | boolean | null | undefined)[] = [
  undefined,
  null,
  false,
  true,
  -Number.MAX_VALUE,
  -10,
  -2,
  -5e-324,
  0,
  5e-324,
  1,
  1 + 2 ** -52,
  2,
  10,
  2 ** 53,
  1e300,

  "",
  "\0",
  "\x01",
  "\x02",
  "\x03",
  "%",
  "1",
  "10",
  "2",
  "A",
  "_",
  "a",
  "a\0",
  "a\0b",
  "a\x01",
  "a ",
  "ab",
  "a\uffff",
  "a😀",
  "b",

  long,
  `${long}a`,
  `${long}b`,
  "\x7f",
  "é",
  "ÿ",
  "\ue000",
  "\uffff",
  "😀",
  "\u{10ffff}",
];
// Ids run against the values, so that order by id cannot pass for order by value.
const idAt = (at: number): string => `r${900 - at}`;
const ladder = Object.fromEntries(ascending.map((n, at) => [idAt(at), { n }]));

const filters: [FieldFilter, unknown[]][] = [
  ...ascending.slice(1).map((value): [FieldFilter, unknown[]] => [{ eq: value }, [value]]),
  [{ exists: false }, [undefined]],
  [{ exists: true }, ascending.slice(1)],
  [{ in: ["a", 1, null, 1, "none"] }, [null, 1, "a"]],
  [{ in: [] }, []],
  [{ in: [1, 2, "a"], gt: 1 }, [2]],
  [{ gt: 10 }, [2 ** 53, 1e300]],
  [{ lte: -10 }, [-Number.MAX_VALUE, -10]],
  [{ gte: -5e-324, lt: 1 }, [-5e-324, 0, 5e-324]],
  [{ gt: 2, lt: 1 }, []],
  [{ gt: 1, lt: "b" }, []],
  [{ lt: "\x01" }, ["", "\0"]],
  [{ gt: "a", lte: "a " }, ["a\0", "a\0b", "a\x01", "a "]],
  [{ gte: "\uffff" }, ["\uffff", "😀", "\u{10ffff}"]],
  [{ prefix: "a" }, ["a", "a\0", "a\0b", "a\x01", "a ", "ab", "a\uffff", "a😀"]],
  [{ prefix: "a\0" }, ["a\0", "a\0b"]],
  [{ prefix: "1" }, ["1", "10"]],
  [{ prefix: "%" }, ["%"]],
  [{ prefix: "_" }, ["_"]],
  [{ prefix: "" }, ascending.filter((value) => typeof value === "string")],
];

export const queryRules: RecordsRules = [
  {
    id: "query/order",
    title: "Order is missing, null, booleans, numbers, strings by UTF-8, then id, and desc reverses all of it",
    async check({ records }) {
      await putAll(records, things, { ...ladder, "😀": { n: [2] }, "\uffff": { n: {} }, a: { n: [3] } });
      const ids = [...Object.keys(ladder), "a", "\uffff", "😀"];
      for (const collection of [things, plain]) {
        const query = { orderBy: "n", scan: collection === plain, limit: 7 };
        expectEqual((await pagesOf(records, collection, query)).flat(), ids);
        expectEqual((await pagesOf(records, collection, { ...query, direction: "desc" })).flat(), ids.toReversed());
      }
    },
  },
  {
    id: "query/filters",
    title: "Each filter matches just its values, never one of another type, on an index and in a scan",
    async check({ records }) {
      await putAll(records, things, ladder);
      for (const [n, values] of filters) {
        const ids = values.map((value) => idAt(ascending.indexOf(value as string)));
        expectEqual(await idsOf(records, things, { where: { n }, orderBy: "n" }), ids);
        expectEqual(await idsOf(records, plain, { where: { n }, orderBy: "n", scan: true }), ids);
        expectEqual(await records.count(things, { where: { n } }), ids.length);
      }
    },
  },
  {
    id: "query/compound",
    title: "A compound index serves exact values followed by a range or an order",
    async check({ records }) {
      const values = {
        a: { group: "x", n: 3 },
        b: { group: "y", n: 2 },
        c: { group: "x", n: 1 },
        d: { group: "xy", n: 0 },
        e: { group: "x" },
      };
      await putAll(records, things, values);
      const cases: [RecordQuery, string][] = [
        [{ where: { n: 3, group: "x" } }, "a"],
        [{ where: { group: "x" }, orderBy: "n" }, "eca"],
        [{ where: { group: "x", n: { gte: 1 } } }, "ca"],
        [{ where: { group: { in: ["y", "x"] }, n: { gt: 0 } }, direction: "desc" }, "abc"],
        [{ where: { group: { prefix: "x" } }, orderBy: ["group", "n"] }, "ecad"],
        [{ where: { n: { in: [1, 2, 3] } } }, "abc"],
      ];
      for (const [query, ids] of cases) expectEqual((await idsOf(records, things, query)).join(""), ids);
      expectEqual(await records.count(things, { where: { group: "x" } }), 3);
    },
  },
  {
    id: "query/needs-index",
    title: "A query that no declared index serves is refused, naming the index to add, unless a scan is allowed",
    async check({ records }) {
      const cases: [RecordQuery, string[]][] = [
        [{ where: { colour: "red" } }, ["colour"]],
        [{ orderBy: "colour" }, ["colour"]],
        [{ where: { colour: "red", n: { gt: 0 } } }, ["colour", "n"]],
        [{ where: { n: 1 }, orderBy: "group" }, ["n", "group"]],
      ];
      await expectFailure(() => records.count(things, { where: { colour: "red" } }), "invalid-argument");
      await records.put(things, "a", { colour: "red", n: 1 });
      for (const [query, fields] of cases) {
        const { message } = await expectFailure(() => records.find(things, query), "invalid-argument");
        expectThat(message.includes(JSON.stringify(fields)), `a message with ${JSON.stringify(fields)}`, message);
        await expectFailure(() => listed(records, things, query), "invalid-argument");
        expectEqual(await idsOf(records, things, { ...query, scan: true }), ["a"]);
        expectEqual(await idsOf(records, collectionOf("things", fields), query), ["a"]);
      }
    },
  },
  {
    id: "query/invalid",
    title: "A malformed query is invalid-argument, and never a wider one",
    async check({ records }) {
      const operands = [
        undefined,
        Number.NaN,
        new Date(0),
        [1],
        {},
        { like: "a" },
        { gt: undefined },
        { gt: null },
        { in: "a" },
        { prefix: 1 },
        "\ud800",
      ];
      const queries = [
        { n: 1 },
        { where: null },
        { orderBy: 1 },
        { direction: "up" },
        { cursor: "" },
        { cursor: 1 },
        ...[0, 1.5, 1001].map((limit) => ({ limit })),
        ...operands.map((n) => ({ where: { n } })),
        { where: { n: { in: ascending.slice(1) }, group: { in: ascending.slice(1) } } },
      ];
      for (const query of queries) {
        await expectFailure(() => records.find(things, { ...(query as RecordQuery), scan: true }), "invalid-argument");
        await expectFailure(() => records.count(things, { ...(query as RecordQuery), scan: true }), "invalid-argument");
      }
    },
  },
  {
    id: "query/many",
    title: "A page has 100 records by default, while list and count cover every match",
    async check({ records }) {
      const values = numbered(1050, (n) => ({ n: n % 2 }));
      const ids = Object.keys(values);
      const odd = ids.filter((_, n) => n % 2);
      await putAll(records, plain, values);
      expectEqual(await idsOf(records, plain), ids.slice(0, 100));
      expectEqual(await pagesOf(records, plain, { limit: 1000 }), [ids.slice(0, 1000), ids.slice(1000)]);
      expectEqual(await listed(records, plain), ids);
      expectEqual(await listed(records, plain, { limit: 70, direction: "desc" }), ids.slice(-70).reverse());
      expectEqual(
        await idsOf(records, plain, { orderBy: "n", direction: "desc", scan: true }),
        odd.slice(-100).reverse(),
      );
      expectEqual(await records.count(plain), 1050);
      expectEqual(await records.count(plain, { where: { n: 1 }, scan: true }), 525);
    },
  },
  {
    id: "query/long-in",
    title: "in takes 1,000 values, whose matches are merged into one order however they are spread",
    async check({ records }) {
      // Half are in one group, and the others in small groups that follow the order.
      const values = numbered(200, (n) => ({ n, group: n % 2 ? 999 : n >> 3 }));
      const ids = Object.keys(values);
      await putAll(records, things, { ...values, outside: { n: 50, group: 1000 } });
      const among = (length: number) => ({ group: { in: Array.from({ length }, (_, n) => n) } });
      const query = { where: among(1000), orderBy: "n", limit: 120 };
      expectEqual(await pagesOf(records, things, query), [ids.slice(0, 120), ids.slice(120)]);
      expectEqual(await idsOf(records, things, { ...query, direction: "desc" }), ids.slice(80).reverse());
      await expectFailure(() => records.find(things, { ...query, where: among(1001) }), "invalid-argument");
    },
  },
  {
    id: "cursor/pages",
    title: "Pages split ties without loss, the last has no cursor, and a cursor works on any client with any limit",
    async check(fixture, context) {
      const { records } = fixture;
      await putAll(records, things, { a: { n: 1 }, b: { n: 1 }, c: { n: 1 }, d: { n: 0 } });
      expectEqual(await pagesOf(records, things, { orderBy: "n", limit: 2 }), [
        ["d", "a"],
        ["b", "c"],
      ]);
      const { cursor } = await records.find(things, { orderBy: "n", limit: 1 });
      expectThat(/^[\w-]+$/.test(cursor ?? ""), "a cursor that is safe in a URL", cursor);
      const other = fixture.connect ? await anotherClient(fixture, context) : records;
      expectEqual(await idsOf(other, things, { orderBy: "n", cursor }), ["a", "b", "c"]);
      expectEqual(await listed(other, things, { orderBy: "n", cursor }), ["a", "b", "c"]);
    },
  },
  {
    id: "cursor/under-writes",
    title: "A cursor keeps its place when records come and go, its own included",
    async check({ records }) {
      await putAll(records, things, { a: { n: 1 }, b: { n: 2 }, c: { n: 3 }, d: { n: 4 } });
      const { cursor } = await records.find(things, { orderBy: "n", limit: 2 });
      await records.delete(things, "a");
      await records.delete(things, "b");
      expectEqual(await idsOf(records, things, { orderBy: "n", cursor }), ["c", "d"]);
      await putAll(records, things, { a: { n: 2 }, b: { n: 9 }, bb: { n: 2 }, z: { n: 0 } });
      expectEqual(await idsOf(records, things, { orderBy: "n", cursor }), ["bb", "c", "d", "b"]);
    },
  },
  {
    id: "cursor/other-query",
    title: "A cursor is refused for another collection, filter or order, and when it is cut short",
    async check({ records }) {
      await putAll(
        records,
        things,
        numbered(3, (n) => ({ n })),
      );
      const query = { where: { n: { gte: 0 } }, limit: 1, scan: true };
      const { cursor } = await records.find(things, query);
      const changes: RecordQuery[] = [
        { where: { n: { gte: 1 } } },
        { direction: "desc" },
        { orderBy: "group" },
        { cursor: cursor?.slice(0, -4) },
      ];
      for (const change of changes) {
        await expectFailure(() => records.find(things, { ...query, cursor, ...change }), "invalid-argument");
      }
      await expectFailure(() => records.find(collectionOf("others", ["n"]), { ...query, cursor }), "invalid-argument");
    },
  },
];
