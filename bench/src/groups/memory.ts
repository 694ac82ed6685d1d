import { memoryStorage } from "@portwise/adapter-memory";
import Keyv from "keyv";
import { MemoryLevel } from "memory-level";
import { compareSizes, type Filled, growthWorks, smallSize } from "../measuring/growth.js";
import type { Session } from "../measuring/session.js";
import { countOf, fill, filler, flights, keyLister, lister, storeOf, workload } from "../measuring/workload.js";

async function filled(size: number): Promise<Filled> {
  const storage = memoryStorage();
  await fill(size, (key) => storage.put(key, filler));
  return { storage, size };
}

async function compareCalls(session: Session): Promise<void> {
  const ours = await workload(storeOf("memoryStorage", memoryStorage()));
  const cache = new Keyv<Buffer>();
  const keyv = await workload({
    name: "keyv",
    put: (key, bytes) => cache.set(key, Buffer.from(bytes.buffer)),
    get: (key) => cache.get(key),
    bytesOf: (found) => found,
  });
  const map = new Map<string, Uint8Array>();
  const bare = await workload({
    name: "a Map that copies",
    put: async (key, bytes) => map.set(key, bytes.slice()),
    get: async (key) => map.get(key)?.slice(),
    bytesOf: (found) => found,
  });
  for (const work of ["put", "get"] as const) {
    for (const inFlight of flights) {
      // Long slices, so that each side collects its own garbage.
      await session.slower(4).compare(work, inFlight, ours[work], [
        [keyv[work], 1.5],
        [bare[work], 0.7],
      ]);
    }
  }
}

async function compareListings(session: Session): Promise<void> {
  const { storage, size } = await filled(100_000);
  const level = new MemoryLevel<string, Uint8Array>({ valueEncoding: "view" });
  await fill(size, (key) => level.put(key, filler));
  const keys = (prefix: string) => level.keys({ gte: prefix, lt: `${prefix}~` });
  const peer = lister("memory-level", size, (prefix) => countOf(keys(prefix)));
  const atOnce = lister("memory-level, `all()`", size, async (prefix) => (await keys(prefix).all()).length);
  for (const inFlight of flights) {
    await session.compare("list", inFlight, keyLister("memoryStorage", size, storage), [[peer, 5], [atOnce]]);
  }
}

export default async function memory(session: Session): Promise<void> {
  session.setting("keyv", "Its default Map and serialiser, which stores bytes as base64 in JSON");
  session.setting(
    "memory-level",
    "`keys({ gte, lt })`, read with `for await` as ours is, or into one array with `all()`",
  );
  await compareCalls(session);
  if (session.wants("list")) await compareListings(session);
  if (session.wants(...growthWorks)) await compareSizes(session, await filled(1_000_000), await filled(smallSize));
}
