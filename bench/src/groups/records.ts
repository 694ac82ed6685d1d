import { join } from "node:path";
import { sqliteRecords } from "@portwise/adapter-sqlite";
import { defineCollection, type Records } from "@portwise/ports";
import Database from "better-sqlite3";
import { flat, smallSize } from "../measuring/growth.js";
import type { Side } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";
import { reportUpgrade } from "./records-upgrades.js";

interface Order {
  customer: number;
  total: number;
  note: string;
}

const bigSize = 1_000_000;
const pageSize = 20;
const ordersEach = 50;
const batchSize = 1000;
const findWork = "find 20 of 1,000,000 on SQLite";
const growthWork = "find 20, growing";
const buildWork = "indexing 1,000,000 records on SQLite, strict";
const migrationWork = "migrating 1,000,000 records with two indexes on SQLite, strict";

const orders = defineCollection<Order, Order>({
  name: "orders",
  schema: { "~standard": { version: 1, validate: (value) => ({ value: value as Order }) } },
  indexes: [{ fields: ["customer", "total"] }],
});

const idAt = (index: number): string => `order-${String(index).padStart(7, "0")}`;

function orderAt(index: number): Order {
  return { customer: Math.floor(index / ordersEach), total: (index * 7) % ordersEach, note: `The note of ${index}` };
}

/** Asks for another customer's cheapest orders each time. */
function querier(name: string, size: number, find: (customer: number) => Promise<{ value: Order }[]>): Side {
  let customer = 0;
  return {
    name,
    async step() {
      customer = (customer + 7919) % (size / ordersEach);
      const found = await find(customer);
      const last = found.at(-1)?.value;
      if (found.length !== pageSize || last?.customer !== customer || last.total !== pageSize - 1) {
        throw new Error(`${name} found the wrong orders for customer ${customer}.`);
      }
    },
  };
}

async function filled(folder: string, size: number): Promise<{ records: Records; side: Side }> {
  const records = sqliteRecords({ path: join(folder, `${size}.db`), durability: "relaxed" });
  for (let first = 0; first < size; first += batchSize) {
    await records.batch((batch) => {
      for (let index = first; index < first + batchSize; index++) batch.put(orders, idAt(index), orderAt(index));
    });
  }
  const side = querier(`${size.toLocaleString("en")} records`, size, async (customer) => {
    return (await records.find(orders, { where: { customer }, orderBy: "total", limit: pageSize })).items;
  });
  return { records, side };
}

function handWritten(database: Database.Database): Side {
  database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
    CREATE TABLE orders (id TEXT PRIMARY KEY, customer INTEGER, total INTEGER, json TEXT);
    CREATE INDEX orders_by_customer ON orders (customer, total)`);
  const insert = database.prepare("INSERT INTO orders VALUES (?, ?, ?, ?)");
  database.transaction(() => {
    for (let index = 0; index < bigSize; index++) {
      const order = orderAt(index);
      insert.run(idAt(index), order.customer, order.total, JSON.stringify(order));
    }
  })();
  const select = database.prepare<[number], { id: string; json: string }>(
    `SELECT id, json FROM orders WHERE customer = ? ORDER BY total LIMIT ${pageSize}`,
  );
  return querier("hand-written SQL", bigSize, async (customer) =>
    select.all(customer).map(({ id, json }) => ({ id, value: JSON.parse(json) as Order })),
  );
}

async function compareFinds(session: Session, folder: string, big: Side): Promise<void> {
  const small = await filled(folder, smallSize);
  const database = new Database(join(folder, "bare.db"));
  session.setting("hand-written SQL", "A prepared `SELECT` on an index of two columns, and `JSON.parse` of each row");
  await session.slower(4).compare(findWork, 1, { ...big, name: "sqliteRecords" }, [[handWritten(database), 0.5]]);
  await session.compare(growthWork, 1, big, [[small.side, flat]], "growth");
  database.close();
  await small.records.close();
}

/** The new index is in another order than the ids, so its entries are written all over the file. */
async function reportUpgrades(session: Session, path: string): Promise<void> {
  const records = sqliteRecords({ path });
  const indexed = { ...orders, indexes: [...orders.indexes, { fields: ["total"] }] };
  const migrate = (stored: unknown): Order => ({ ...(stored as Order), total: (stored as Order).total + ordersEach });
  const findLeast = (collection: typeof orders, least: number) => async (): Promise<void> => {
    const { items } = await records.find(collection, { orderBy: "total", limit: 1 });
    if (items[0]?.value.total !== least) throw new Error("The upgrade gave the wrong records.");
  };
  await reportUpgrade(session, buildWork, path, findLeast(indexed, 0));
  await reportUpgrade(session, migrationWork, path, findLeast({ ...indexed, version: 2, migrate }, ordersEach));
  await records.close();
}

export default async function records(session: Session, folder: string): Promise<void> {
  const wantsFinds = session.wants(findWork, growthWork);
  const wantsUpgrades = session.wants(`stall: ${buildWork}`, `stall: ${migrationWork}`);
  if (!wantsFinds && !wantsUpgrades) return;
  const big = await filled(folder, bigSize);
  if (wantsFinds) await compareFinds(session, folder, big.side);
  await big.records.close();
  if (wantsUpgrades) await reportUpgrades(session, join(folder, `${bigSize}.db`));
}
