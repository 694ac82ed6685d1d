import { indexedDbStorage } from "@portwise/adapter-indexeddb";
import * as keyval from "idb-keyval";
import { compareSizes, type Filled, growthWorks, smallSize } from "../measuring/growth.js";
import { type Plan, type Result, Session } from "../measuring/session.js";
import { fill, filler, flights, spreadKeys, storeOf, workload } from "../measuring/workload.js";
import { compareRecords } from "./indexeddb-records.js";

export interface BenchPage {
  measure(plan: Plan): Promise<Result[]>;
}

async function filled(size: number): Promise<Filled> {
  const storage = indexedDbStorage({ name: `keys-${size}`, durability: "relaxed" });
  await fill(size, (key) => storage.put(key, filler));
  return { storage, size };
}

async function measure(plan: Plan): Promise<Result[]> {
  const results: Result[] = [];
  const session = new Session(plan, (result) => results.push(result));
  const keys = spreadKeys(256);
  const open = (durability: "strict" | "relaxed") =>
    workload(storeOf("indexedDbStorage", indexedDbStorage({ name: durability, durability })), keys);
  const [relaxed, strict] = [await open("relaxed"), await open("strict")];
  const peer = await workload(
    {
      name: "idb-keyval",
      put: (key, bytes) => keyval.set(key, bytes),
      get: (key) => keyval.get<Uint8Array>(key),
      bytesOf: (found) => found,
    },
    keys,
  );
  for (const inFlight of flights) {
    await session.compare("put, relaxed", inFlight, relaxed.put, [[peer.put, inFlight === 1 ? 0.9 : 3]]);
  }
  for (const inFlight of flights) await session.compare("put, strict", inFlight, strict.put, [[peer.put]]);
  for (const inFlight of flights) {
    await session.compare("get", inFlight, relaxed.get, [[peer.get, inFlight === 1 ? 0.9 : undefined]]);
  }
  await compareRecords(session);
  if (session.wants(...growthWorks)) await compareSizes(session, await filled(100_000), await filled(smallSize));
  return results;
}

Object.assign(globalThis, { measure } satisfies BenchPage);
