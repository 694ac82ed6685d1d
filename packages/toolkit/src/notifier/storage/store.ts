import { callError, isPortError, type Storage, type StoredObject, untilAborted, watchChangesOf } from "@portwise/ports";
import { LRUCache } from "lru-cache";
import { type Entry, timeSegment } from "../entry.js";
import { headerIn } from "../header.js";
import type { Settings } from "../options.js";
import type { Capacity, DueMessage, OutboxStore, Poll } from "../store.js";
import {
  asJson,
  asNewJson,
  damagedPrefix,
  entryOf,
  fieldsOf,
  headerKey,
  idSegment,
  prefixesOf,
  prefixFor,
  type Stage,
  timeIn,
} from "./keys.js";
import { StorageLease } from "./lease.js";
import { SeenIds } from "./repeats.js";

const listedPerPoll = 64;
const rememberedBytes = 4 * 1024 ** 2;
const queuedPrefixes = [...prefixesOf("new"), ...prefixesOf("retry")];

interface Written {
  readonly entry: Entry;
  readonly version: string;
  readonly size: number;
}

/** Keeps each message as one object, whose key says what it is waiting for. */
export function storageStore(storage: Storage, settings: Settings): OutboxStore {
  const { clock, concurrency, pollMs, report } = settings;
  const seen = new SeenIds(storage, settings);
  const headerOf = (object: StoredObject | undefined): unknown => object && fieldsOf(object);
  const header = headerIn({
    name: headerKey,
    read: async () => headerOf(await storage.get(headerKey)),
    update: (change) => storage.update(headerKey, (current) => JSON.stringify(change(headerOf(current))), asJson),
  });

  /** The keys that `add` is still working on. Their hints are passed over, and a claim waits instead of racing with it. */
  const adding = new Map<string, Promise<void>>();
  /** What this process has accepted lately, which it can lease without reading it back. */
  const admitted = new LRUCache<string, Written>({ maxSize: rememberedBytes, sizeCalculation: ({ size }) => size });

  async function newKey(entry: Entry, signal: AbortSignal | undefined): Promise<string> {
    const prefix = prefixFor("new", entry.message) + timeSegment(clock.now());
    return `${prefix}-${await untilAborted(header.uniqueName(), signal)}`;
  }

  async function putNew(key: string, entry: Entry, signal: AbortSignal | undefined): Promise<Written> {
    const { version, size } = await storage.put(key, JSON.stringify(entry), { signal, ...asNewJson });
    return { entry, version, size };
  }

  async function add(entry: Entry, signal: AbortSignal | undefined): Promise<void> {
    const key = await newKey(entry, signal);
    const storing = putNew(key, entry, signal).then((written) => admit(key, written));
    adding.set(key, storing);
    await storing.finally(() => adding.delete(key));
  }

  /** Settled now, so that the first message with an id beats a later one. If this fails, a claim does it. */
  async function admit(key: string, written: Written): Promise<void> {
    const { entry, version } = written;
    try {
      const verdict = await seen.admitNew(key, entry);
      if (verdict === "first") admitted.set(key, written);
      if (verdict === "repeat") await storage.delete(key);
      // Version 1.0.0, if it shares this storage, would otherwise take it for a repeat.
      if (verdict === "further-recipient") {
        await storage.put(key, JSON.stringify({ ...entry, admitted: true }), { ...asJson, ifVersion: version });
      }
    } catch (error) {
      if (!isPortError(error, "conflict")) report(error);
    }
  }

  async function lease(key: string, entry: Entry, version: string): Promise<StorageLease | undefined> {
    const wanted = new StorageLease(storage, settings, { key, entry }, await header.uniqueName());
    return (await wanted.take(version)) ? wanted : undefined;
  }

  async function setAside(key: string): Promise<void> {
    const target = damagedPrefix + (await header.uniqueName());
    await storage.copy(key, target);
    await storage.delete(key);
    report(callError("corrupt", "outbox", key, { detail: `It is not a message, and was moved to "${target}".` }));
  }

  async function claim(key: string): ReturnType<DueMessage["claim"]> {
    await adding.get(key)?.catch(() => {});
    const known = admitted.peek(key);
    admitted.delete(key);
    const leased = known && (await lease(key, known.entry, known.version));
    if (leased) return leased;

    const object = await storage.get(key);
    if (!object) return { skipForMs: pollMs };
    const entry = entryOf(object);
    if (!entry) {
      await setAside(key);
      return { skipForMs: 0 };
    }
    if (entry.lease && entry.lease.until > clock.now()) return { skipForMs: entry.lease.until - clock.now() };
    if (!entry.admitted && (await seen.admit(key, entry)) === "repeat") {
      await storage.delete(key);
      return { skipForMs: 0 };
    }
    return (await lease(key, entry, object.version)) ?? { skipForMs: pollMs };
  }

  /** The first keys of both of a stage's folders. While there are few, one listing finds them all. */
  async function firstKeys(stage: Stage, limit: number): Promise<string[]> {
    const list = async (prefix: string): Promise<string[]> => {
      const keys: string[] = [];
      for await (const key of storage.keys({ prefix, limit })) keys.push(key);
      return keys;
    };
    const [plain, rich] = prefixesOf(stage);
    const keys = await list(stage);
    if (keys.length < limit) return keys.filter((key) => key.startsWith(plain) || key.startsWith(rich));
    const allPlain = keys.every((key) => key.startsWith(plain));
    return [...(allPlain ? keys : await list(plain)), ...(await list(rich))];
  }

  async function poll({ ignored }: Capacity): Promise<Poll> {
    const limit = Math.max(listedPerPoll, concurrency) + ignored;
    const due = await firstKeys("new", limit);
    let nextDueAt: number | undefined;
    for (const key of await firstKeys("retry", limit)) {
      const dueAt = timeIn(key);
      if (dueAt > clock.now()) nextDueAt = Math.min(nextDueAt ?? Infinity, dueAt);
      else due.push(key);
    }
    return { due: due.map((key) => ({ key, claim: () => claim(key) })), nextDueAt };
  }

  /** An entry that is damaged is `undefined`. Without an id, all that were given up. */
  async function* givenUp(signal: AbortSignal | undefined, id?: string): AsyncGenerator<[string, Entry | undefined]> {
    for (const folder of prefixesOf("given-up")) {
      const prefix = id === undefined ? folder : `${folder}${idSegment(id)}/`;
      for await (const key of storage.keys({ prefix, signal })) {
        const object = await storage.get(key, { signal });
        if (object) yield [key, entryOf(object)];
      }
    }
  }

  async function* readable(signal: AbortSignal | undefined, id?: string): AsyncGenerator<[string, Entry]> {
    for await (const [key, entry] of givenUp(signal, id)) {
      if (entry) yield [key, entry];
      else report(callError("corrupt", "givenUp", key));
    }
  }

  return {
    header,
    maxPrefetch: 0,
    add,
    poll,
    watchChanges: (listener) =>
      watchChangesOf(storage)?.("", {
        ...listener,
        prefixChanged: () => listener.changed(),
        keyChanged(key) {
          if (queuedPrefixes.some((prefix) => key.startsWith(prefix)) && !adding.has(key)) listener.changed(key);
        },
      }),
    sweep: () => seen.sweep(),
    async *givenUp(signal) {
      for await (const [, entry] of readable(signal)) yield entry;
    },
    async retry(id, signal) {
      // Gathered first, or a message that is given up again at once could be listed again, without end.
      const found: [string, Entry][] = [];
      for await (const each of readable(signal, id)) found.push(each);
      for (const [key, { message, acceptedAt, createdAt }] of found) {
        const entry: Entry = { message, acceptedAt, createdAt, attempts: 0, admitted: true };
        await putNew(await newKey(entry, signal), entry, signal);
        await storage.delete(key);
      }
      return found.length > 0;
    },
    async discard(id, signal) {
      for await (const [key, entry] of givenUp(signal, id)) {
        // In this order, so that a discard which fails half way can be repeated.
        if (entry) await seen.forget(entry, signal);
        await storage.delete(key, { signal });
      }
    },
  };
}
