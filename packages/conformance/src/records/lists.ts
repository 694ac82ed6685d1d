import type { RecordQuery } from "@portwise/ports";
import { expectEqual, expectFailure } from "../checks/expect.js";
import { collectionOf, listed, numbered, putAll, type RecordsRules } from "./fixture.js";

const plain = collectionOf("things");
const indexed = collectionOf("things", ["n"]);

export const listRules: RecordsRules = [
  {
    id: "list/queries",
    title: "list obeys its filter, order, limit and cursor, on an index and in a scan",
    async check({ records }) {
      const values = numbered(300, (n) => ({ n: -n }));
      const ids = Object.keys(values).slice(10).reverse();
      await putAll(records, plain, values);
      for (const collection of [plain, indexed]) {
        const query: RecordQuery = { where: { n: { lte: -10 } }, scan: collection === plain };
        const { cursor } = await records.find(collection, { ...query, limit: 5 });
        expectEqual(await listed(records, collection, query), ids);
        expectEqual(await listed(records, collection, { ...query, direction: "desc" }), ids.toReversed());
        expectEqual(await listed(records, collection, { ...query, cursor, limit: 70 }), ids.slice(5, 75));
        expectEqual(await listed(records, collection, { ...query, limit: 0 }), []);
      }
    },
  },
  {
    id: "list/under-writes",
    title: "list gives each unchanged record once, whatever its loop deletes or does to the records that it is given",
    async check({ records }) {
      for (const collection of [collectionOf("scanned"), indexed]) {
        const values = numbered(150, (n) => ({ n }));
        await putAll(records, collection, values);
        const ids: string[] = [];
        for await (const record of records.list(collection, { orderBy: "n", scan: collection !== indexed })) {
          if (ids.push(record.id) > 150) break;
          if (ids.length % 16 === 0) await records.delete(collection, record.id);
          Object.assign(record, { id: "altered" });
          Object.assign(record.value as object, { n: 1000 });
        }
        expectEqual(ids, Object.keys(values));
      }
    },
  },
  {
    id: "list/closed",
    title: "A list that is left unfinished does not hold up close, and then fails with closed",
    async check({ records }) {
      await putAll(records, plain, { a: 1, b: 2 });
      const items = records.list(plain)[Symbol.asyncIterator]();
      await items.next();
      await records.close();
      await expectFailure(() => items.next(), "closed");
    },
  },
];
