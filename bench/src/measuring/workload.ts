import type { Storage } from "@portwise/ports";
import { drive, type Side } from "./race.js";

export const valueBytes = 1024;
export const mostInFlight = 64;
export const flights: readonly number[] = [1, mostInFlight];
export const folderKeys = 100;

/** A store of bytes, ours or a peer's. `Found` is what its own `get` gives, so that no side pays for a wrapper. */
export interface Store<Found> {
  readonly name: string;
  put(key: string, bytes: Uint8Array<ArrayBuffer>): Promise<unknown>;
  get(key: string): Promise<Found>;
  bytesOf(found: Found): Uint8Array | null | undefined;
}

export interface Workload {
  readonly put: Side;
  readonly get: Side;
}

export function storeOf(name: string, storage: Storage): Store<Awaited<ReturnType<Storage["get"]>>> {
  return { name, put: storage.put, get: storage.get, bytesOf: (found) => found?.bytes };
}

const digits = (value: number, width: number): string => String(value).padStart(width, "0");

export function folderAt(index: number): string {
  return `f${digits(index, 5)}/`;
}

/** Keys lie a hundred to a folder. */
export function keyAt(index: number): string {
  return `${folderAt(Math.floor(index / folderKeys))}k${digits(index % folderKeys, 2)}`;
}

/** `count` keys at even steps through a store of `size`. */
export function spreadKeys(count: number, size: number = count, key: (index: number) => string = keyAt): string[] {
  return Array.from({ length: count }, (_, index) => key(Math.floor((index * size) / count)));
}

/** What the keys hold that only make a store big. */
export const filler: Uint8Array<ArrayBuffer> = new Uint8Array(16);

export function fill(size: number, put: (key: string) => Promise<unknown>, inFlight = 512): Promise<void> {
  let next = 0;
  return drive(() => put(keyAt(next++)), size, inFlight);
}

/**
 * Overwrites and reads `keys`, which it writes once first. Each value carries a serial number of its own, and
 * every read must find the latest.
 */
export async function workload<Found>(
  store: Store<Found>,
  keys: readonly string[] = spreadKeys(1024),
): Promise<Workload> {
  const { name } = store;
  const serials = new Uint32Array(keys.length);
  const busy = new Uint8Array(keys.length);
  const values = Array.from({ length: mostInFlight }, () => crypto.getRandomValues(new Uint8Array(valueBytes)));
  const views = values.map((value) => new DataView(value.buffer));
  let serial = 0;
  let written = 0;
  let read = 0;

  async function put(lane: number): Promise<void> {
    // Two writes in flight on one key could land in either order.
    do written = (written + 1) % keys.length;
    while (busy[written]);
    const index = written;
    busy[index] = 1;
    serials[index] = ++serial;
    views[lane]?.setUint32(0, serial, true);
    await store.put(keys[index] as string, values[lane] as Uint8Array<ArrayBuffer>);
    busy[index] = 0;
  }

  function check(index: number, found: Found): void {
    const bytes = store.bytesOf(found);
    if (bytes?.length !== valueBytes || serialOf(bytes) !== serials[index]) {
      throw new Error(`${name} did not give back the last value of ${keys[index]}.`);
    }
  }

  async function get(): Promise<void> {
    read = (read + 1) % keys.length;
    const index = read;
    check(index, await store.get(keys[index] as string));
  }

  async function verify(): Promise<void> {
    for (const back of [0, 1, keys.length >> 1]) {
      const index = (written + keys.length - back) % keys.length;
      check(index, await store.get(keys[index] as string));
    }
  }

  await drive(put, keys.length, Math.min(mostInFlight, keys.length));
  return { put: { name, step: put, verify }, get: { name, step: get } };
}

function serialOf(bytes: Uint8Array): number {
  return ((bytes[0] ?? 0) | ((bytes[1] ?? 0) << 8) | ((bytes[2] ?? 0) << 16) | ((bytes[3] ?? 0) << 24)) >>> 0;
}

/** Adds a new key beside each of `keys` in turn, and deletes it again, so that the store keeps its size. */
export function adder(name: string, storage: Storage, keys: readonly string[]): Side {
  const value = new Uint8Array(valueBytes);
  let next = 0;
  return {
    name,
    async step() {
      const key = `${keys[next++ % keys.length]}-new`;
      await storage.put(key, value, { ifAbsent: true });
      await storage.delete(key);
    },
  };
}

/** Lists a different hundred keys each time, out of `size`. `list` says how many it found. */
export function lister(
  name: string,
  size: number,
  list: (prefix: string) => Promise<number>,
  prefixAt: (index: number) => string = folderAt,
): Side {
  let folder = 0;
  return {
    name,
    async step() {
      folder = (folder + 37) % (size / folderKeys);
      const found = await list(prefixAt(folder));
      if (found !== folderKeys) throw new Error(`${name} listed ${found} keys, not ${folderKeys}.`);
    },
  };
}

export async function countOf(entries: AsyncIterable<unknown>): Promise<number> {
  let count = 0;
  for await (const _ of entries) count++;
  return count;
}

export function keyLister(name: string, size: number, storage: Storage): Side {
  return lister(name, size, (prefix) => countOf(storage.keys({ prefix })));
}
