import { join } from "node:path";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import type { Durability } from "@portwise/ports";
import Database from "better-sqlite3";
import { createDatabase } from "db0";
import connector from "db0/connectors/better-sqlite3";
import { createStorage } from "unstorage";
import db0Driver from "unstorage/drivers/db0";
import { compareSizes, type Filled, growthWorks, smallSize } from "../measuring/growth.js";
import type { Session } from "../measuring/session.js";
import { reportStalls } from "../measuring/stalls.js";
import { fill, filler, flights, keyLister, lister, storeOf, workload } from "../measuring/workload.js";
import { unstorageStore } from "./unstorage.js";

const pragmas = (durability: Durability): string =>
  `PRAGMA journal_mode = WAL; PRAGMA synchronous = ${durability === "strict" ? "FULL" : "NORMAL"}`;

async function openPeer(path: string, durability: Durability) {
  const database = createDatabase(connector({ path }));
  await database.exec(pragmas(durability));
  return { database, storage: createStorage({ driver: db0Driver({ database }) }) };
}

async function compareCalls(session: Session, folder: string, durability: Durability): Promise<void> {
  const storage = sqliteStorage({ path: join(folder, `ours-${durability}.db`), durability });
  const ours = await workload(storeOf("sqliteStorage", storage));
  const opened = await openPeer(join(folder, `peer-${durability}.db`), durability);
  const peer = await workload(unstorageStore(opened.storage));
  const database = new Database(join(folder, `bare-${durability}.db`));
  database.exec(`${pragmas(durability)}; CREATE TABLE objects (key TEXT PRIMARY KEY, body BLOB)`);
  const upsert = database.prepare("INSERT INTO objects VALUES (?, ?) ON CONFLICT DO UPDATE SET body = excluded.body");
  const select = database.prepare<[string], Buffer>("SELECT body FROM objects WHERE key = ?").pluck();
  const bare = await workload({
    name: "better-sqlite3",
    put: async (key, bytes) => upsert.run(key, bytes),
    get: async (key) => select.get(key),
    bytesOf: (found) => found,
  });
  for (const inFlight of flights) {
    const target = inFlight === 1 ? 1 : durability === "strict" ? 5 : 2.5;
    // Long slices, so that each holds its share of checkpoints.
    await session.slower(4).compare(`put, ${durability}`, inFlight, ours.put, [[peer.put, target], [bare.put]]);
  }
  if (durability === "relaxed") {
    for (const inFlight of flights) await session.compare("get", inFlight, ours.get, [[peer.get, 1.5], [bare.get]]);
  }
  database.close();
  await Promise.all([storage.close(), opened.database.dispose()]);
}

async function filled(folder: string, size: number): Promise<Filled> {
  const storage = sqliteStorage({ path: join(folder, `${size}.db`), durability: "relaxed" });
  await fill(size, (key) => storage.put(key, filler));
  return { storage, size };
}

async function compareListings(session: Session, folder: string, { storage, size }: Filled): Promise<void> {
  const opened = await openPeer(join(folder, "peer-list.db"), "relaxed");
  await opened.database.exec("BEGIN");
  await fill(size, (key) => opened.storage.setItemRaw(key, filler));
  await opened.database.exec("COMMIT");
  const peer = lister("unstorage", size, async (prefix) => (await opened.storage.getKeys(prefix)).length);
  for (const inFlight of flights) {
    await session.slower(1).compare("list", inFlight, keyLister("sqliteStorage", size, storage), [[peer, 50]]);
  }
  await opened.database.dispose();
}

export default async function sqlite(session: Session, folder: string): Promise<void> {
  session.setting("Every side, relaxed", "WAL, `synchronous = NORMAL`. Also in the rows on reads and growth");
  session.setting("Every side, strict", "WAL, `synchronous = FULL`");
  session.setting("unstorage (db0), better-sqlite3", "One commit for each put, and no version or checksum");
  if (session.wants("put, relaxed", "get")) await compareCalls(session, folder, "relaxed");
  if (session.wants("put, strict")) await compareCalls(session, folder, "strict");
  if (session.wants("list", "stall")) {
    const medium = await filled(folder, 100_000);
    if (session.wants("list")) await compareListings(session, folder, medium);
    const strict = sqliteStorage({ path: join(folder, "stalls.db") });
    if (session.wants("stall")) await reportStalls(session, medium.storage, medium.size, strict);
    await Promise.all([medium.storage.close(), strict.close()]);
  }
  if (session.wants(...growthWorks)) {
    const [big, small] = [await filled(folder, 1_000_000), await filled(folder, smallSize)];
    await compareSizes(session, big, small);
    await Promise.all([big.storage.close(), small.storage.close()]);
  }
}
