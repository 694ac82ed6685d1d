// Runs in each tab, and in their workers.

import { defineCollection, isPortError, type Records } from "@portwise/ports";
import {
  type Following,
  latestNotes,
  listing,
  mirror,
  notes,
  onlySignals,
  writeAtRandom,
} from "@portwise/rigs/watching";
import { indexedDbRecords, indexedDbStorage } from "../../dist/index.js";
import * as release from "../fixtures/release-1.0.0.js";
import { census, deleteDatabase, openRaw } from "../raw.js";

type Order = { serial: number; note: string };

const name = "torture";
const storage = indexedDbStorage({ name });
const records = indexedDbRecords({ name: "torture-records" });
const oldRecords: Records = release.indexedDbRecords({ name: "torture-records" });
const declaration = {
  name: "orders",
  schema: { "~standard": { version: 1, validate: (value: unknown) => ({ value: value as Order }) } },
  indexes: [{ fields: ["serial"], unique: true }],
} as const;
const orders = defineCollection<Order, Order>(declaration);
const oldOrders: typeof orders = release.defineCollection(declaration);
const MiB = 1024 ** 2;

/** Bytes that a browser cannot compress, and so count in full against its quota. */
function noise(size: number) {
  const bytes = new Uint8Array(size);
  for (let start = 0; start < size; start += 65_536) crypto.getRandomValues(bytes.subarray(start, start + 65_536));
  return bytes;
}

function outcomeOf(call: Promise<unknown>) {
  return call.then(
    () => "done",
    (error) => (isPortError(error) ? error.code : String(error)),
  );
}

let resume = () => {};
let pausedUpload = Promise.resolve("not started");

let watches: { storage: Following<unknown>; records: Following<unknown> } | undefined;

const actions = {
  census: () => census(name),
  deleteDatabase: () => deleteDatabase(name),
  put: (key: string, text: string) => outcomeOf(storage.put(key, text)),
  putNoise: (sizes: Record<string, number>) =>
    Promise.all(Object.entries(sizes).map(([key, size]) => outcomeOf(storage.put(key, noise(size))))),
  text: async (key: string) => (await storage.get(key))?.text(),
  size: async (key: string) => (await storage.get(key))?.bytes.length,
  deletePrefix: (prefix: string) => outcomeOf(storage.deletePrefix(prefix)),
  hasLocks: () => "locks" in navigator,

  async watch(pollMs = onlySignals.pollMs) {
    watches = { storage: await mirror(storage, { pollMs }), records: await latestNotes(records, { pollMs }) };
  },
  watched: () => ({ listing: watches?.storage.state(), notes: watches?.records.state() }),
  listing: () => listing(storage),
  writeAtRandom: (seed: number) => writeAtRandom(storage, seed, 60),
  /** Quick writes, whose last signal is still waiting when the client is closed. */
  async putAndClose(keys: string[]) {
    const client = indexedDbStorage({ name, durability: "relaxed" });
    for (const key of keys) await client.put(key, key);
    await client.close();
  },
  putNote: (text: string) => records.put(notes, text, { text }),

  async fillWithOldRelease(size: number, noteBytes: number) {
    for (let first = 0; first < size; first += 100) {
      await oldRecords.batch((batch) => {
        for (let serial = first; serial < first + 100; serial++) {
          batch.put(oldOrders, `o${serial}`, { serial, note: btoa(String.fromCharCode(...noise(noteBytes))) });
        }
      });
    }
  },
  countWithOldRelease: () => oldRecords.count(oldOrders, { where: { serial: { gte: 0 } } }).catch(({ code }) => code),
  countOrders: () => records.count(orders, { where: { serial: { gte: 0 } } }).catch(({ code }) => code),
  /** Resolves once the upgrade has asked the other connections to close. */
  async startUpgrade() {
    const witness = await openRaw("torture-records");
    const asked = new Promise((resolve) => witness.addEventListener("versionchange", resolve));
    void outcomeOf(records.count(orders));
    await asked;
    witness.close();
  },

  async count(times: number) {
    for (let done = 0; done < times; done++) {
      await storage.update("counter", (current) => String(Number(current?.text() ?? 0) + 1));
    }
  },
  countInWorker: (times: number) =>
    new Promise<string>((resolve, reject) => {
      const worker = new Worker(`/main.js?times=${times}`, { type: "module" });
      worker.onmessage = (event) => resolve(event.data);
      worker.onerror = reject;
    }),

  /** Resolves when two chunks are stored. */
  startUpload: (key: string) =>
    new Promise<void>((paused) => {
      async function* chunks() {
        yield noise(2 * MiB);
        await new Promise<void>((resolve) => {
          resume = resolve;
          paused();
        });
        yield noise(1);
      }
      pausedUpload = outcomeOf(storage.put(key, chunks()));
    }),
  finishUpload() {
    resume();
    return pausedUpload;
  },

  /** Overwrites keys with bodies of every layout until the tab goes, and logs each write that was acknowledged. */
  churn(keys: string[], from: number) {
    for (const [offset, key] of keys.entries()) {
      void (async () => {
        for (let serial = from; ; serial++) {
          const size = [100, 40_000, 2 * MiB + 1][(serial + offset) % 3] ?? 0;
          const metadata = { serial: String(serial), size: String(size) };
          if ((await outcomeOf(storage.put(key, new Uint8Array(size).fill(serial), { metadata }))) === "done") {
            console.log(`stored ${key} ${serial}`);
          }
        }
      })();
    }
  },
  async inspect(key: string) {
    const object = await storage.get(key);
    if (!object) return undefined;
    const { bytes, metadata } = object;
    const serial = Number(metadata.serial);
    const whole = bytes.length === Number(metadata.size) && bytes.every((byte) => byte === serial % 256);
    return { serial, whole, chunks: bytes.length > 100 ? Math.ceil(bytes.length / MiB) : 0 };
  },
};

export type Actions = typeof actions;

if (typeof document === "undefined") {
  void outcomeOf(actions.count(Number(new URL(location.href).searchParams.get("times")))).then((outcome) =>
    postMessage(outcome),
  );
} else {
  Object.assign(globalThis, { actions });
}
