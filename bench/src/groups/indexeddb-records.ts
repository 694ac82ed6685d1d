import { indexedDbRecords } from "@portwise/adapter-indexeddb";
import { type Durability, defineCollection } from "@portwise/ports";
import { Dexie, type EntityTable } from "dexie";
import type { Side } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";
import { flights } from "../measuring/workload.js";

interface Order {
  customer: number;
  total: number;
  placedAt: number;
  note: string;
}

/** Orders with two indexes, in our records or in a peer's. */
interface OrderStore {
  readonly name: string;
  putAll(entries: readonly (readonly [id: string, order: Order])[]): Promise<unknown>;
  put(id: string, order: Order): Promise<unknown>;
  /** A customer's cheapest orders. */
  find(customer: number): Promise<Order[]>;
  /** The order with the greatest `placedAt`. */
  latest(): Promise<Order | undefined>;
}

const customers = 100;
const size = 5000;
const pageSize = 20;
const batchSize = 1000;
const findWork = "records: find 20";
const putWork = (durability: Durability): string => `records: put, ${durability}`;

const orders = defineCollection<Order, Order>({
  name: "orders",
  schema: { "~standard": { version: 1, validate: (value) => ({ value: value as Order }) } },
  indexes: [{ fields: ["customer", "total"] }, { fields: ["placedAt"] }],
});

const idAt = (index: number): string => `order-${String(index).padStart(7, "0")}`;

/** A customer's orders lie all over the ids, as they do in a shop. */
function orderAt(index: number, placedAt: number): Order {
  return { customer: index % customers, total: Math.floor(index / customers), placedAt, note: `The note of ${index}` };
}

function ours(durability: Durability): OrderStore {
  const records = indexedDbRecords({ name: `records-${durability}`, durability });
  return {
    name: "indexedDbRecords",
    putAll: (entries) =>
      records.batch((batch) => {
        for (const [id, order] of entries) batch.put(orders, id, order);
      }),
    put: (id, order) => records.put(orders, id, order),
    async find(customer) {
      const { items } = await records.find(orders, { where: { customer }, orderBy: "total", limit: pageSize });
      return items.map(({ value }) => value);
    },
    latest: async () =>
      (await records.find(orders, { orderBy: "placedAt", direction: "desc", limit: 1 })).items[0]?.value,
  };
}

function dexie(durability: Durability): OrderStore {
  const database = new Dexie(`dexie-${durability}`, { chromeTransactionDurability: durability });
  database.version(1).stores({ orders: "id, [customer+total], placedAt" });
  const table: EntityTable<Order & { id: string }, "id"> = database.table("orders");
  return {
    name: "Dexie",
    putAll: (entries) => table.bulkPut(entries.map(([id, order]) => ({ id, ...order }))),
    put: (id, order) => table.put({ id, ...order }),
    find: (customer) =>
      table.where("[customer+total]").between([customer, 0], [customer, Infinity]).limit(pageSize).toArray(),
    latest: () => table.orderBy("placedAt").last(),
  };
}

async function sidesOf(store: OrderStore): Promise<{ find: Side; put: Side }> {
  const { name } = store;
  let time = 0;
  let customer = 0;
  for (let first = 0; first < size; first += batchSize) {
    const indexes = Array.from({ length: batchSize }, (_, offset) => first + offset);
    await store.putAll(indexes.map((index) => [idAt(index), orderAt(index, ++time)]));
  }

  async function find(): Promise<void> {
    customer = (customer + 37) % customers;
    const wanted = customer;
    const found = await store.find(wanted);
    const last = found.at(-1);
    if (found.length !== pageSize || last?.customer !== wanted || last.total !== pageSize - 1) {
      throw new Error(`${name} found the wrong orders for customer ${wanted}.`);
    }
  }

  function put(): Promise<unknown> {
    const index = (++time * 7919) % size;
    return store.put(idAt(index), orderAt(index, time));
  }

  async function verify(): Promise<void> {
    if ((await store.latest())?.placedAt !== time) throw new Error(`${name} did not index the last order.`);
  }

  return { find: { name, step: find }, put: { name, step: put, verify } };
}

export async function compareRecords(session: Session): Promise<void> {
  for (const durability of ["relaxed", "strict"] as const) {
    const finds = durability === "relaxed" && session.wants(findWork);
    if (!finds && !session.wants(putWork(durability))) continue;
    const [own, peer] = [await sidesOf(ours(durability)), await sidesOf(dexie(durability))];
    if (finds) await session.compare(findWork, 1, own.find, [[peer.find, 0.8]]);
    for (const inFlight of flights) await session.compare(putWork(durability), inFlight, own.put, [[peer.put, 0.8]]);
  }
}
