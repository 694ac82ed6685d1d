import type { Storage } from "@portwise/ports";
import { onTestFinished } from "vitest";
import { indexedDbStorage } from "../src/index.js";
import { deleteDatabase, newName } from "./raw.js";

export const MiB = 1024 ** 2;

/** A storage on a new database, which goes when the test ends. */
export function subject() {
  const name = newName();
  const clients: Storage[] = [];
  const connect = () => {
    const client = indexedDbStorage({ name });
    clients.push(client);
    return client;
  };
  onTestFinished(async () => {
    await Promise.all(clients.map((client) => client.close()));
    await deleteDatabase(name);
  });
  return { name, storage: connect(), connect };
}

export function filled(size: number, byte: number) {
  return new Uint8Array(size).fill(byte);
}

/** A body that stops once two chunks of it are stored, until `resume` is called. */
export function pausedBody() {
  let resume = () => {};
  let pause = () => {};
  const resumed = new Promise<void>((resolve) => {
    resume = resolve;
  });
  const paused = new Promise<void>((resolve) => {
    pause = resolve;
  });
  async function* chunks() {
    yield filled(2 * MiB, 1);
    pause();
    await resumed;
    yield filled(10, 2);
  }
  return { body: chunks(), paused, resume };
}
