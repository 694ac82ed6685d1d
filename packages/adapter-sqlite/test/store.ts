import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { scratchFolder } from "@portwise/rigs/scratch";
import Sqlite from "better-sqlite3";
import { onTestFinished } from "vitest";
import { sqliteStorage } from "../src/index.js";

export const MiB = 1024 ** 2;

/** A place for a database, and clients of it that end with the test. */
export async function scratchStore() {
  const folder = await scratchFolder();
  onTestFinished(folder.remove);
  const path = join(folder.path, "store.db");
  /** The application's own connection. */
  const application = () => {
    const connection = new Sqlite(path);
    onTestFinished(() => void connection.close());
    return connection;
  };
  return {
    folder: folder.path,
    path,
    application,
    open(at = path) {
      const storage = sqliteStorage({ path: at, durability: "relaxed" });
      onTestFinished(() => storage.close());
      return storage;
    },
    /** Runs SQL on a connection of its own, and gives the first value of a query. */
    sql(text: string) {
      const connection = application();
      const statement = connection.prepare(text);
      const result = statement.reader ? statement.pluck().get() : statement.run();
      connection.close();
      return result;
    },
    /** Runs a script in another process, with the built package's `storage` on this database. */
    process(script: string) {
      const entry = JSON.stringify(new URL("../dist/index.js", import.meta.url));
      const source = `import { sqliteStorage } from ${entry};
        const storage = sqliteStorage({ path: process.argv[1], durability: "relaxed" });
        ${script}`;
      const child = spawn(process.execPath, ["--input-type=module", "-e", source, path], {
        stdio: ["pipe", "pipe", "inherit"],
      });
      const exit = once(child, "exit").then(([code]) => code);
      onTestFinished(async () => {
        child.kill("SIGKILL");
        await exit;
      });
      return { child, exit, spoke: once(child.stdout, "data") };
    },
  };
}

/** Bytes whose period divides no chunk size, so that a misplaced chunk shows. */
export function pattern(size: number, seed = 0) {
  const period = Uint8Array.from({ length: 251 }, (_, index) => index + seed);
  return new Uint8Array(Buffer.alloc(size, period));
}

export function same(actual: Uint8Array | undefined, expected: Uint8Array) {
  return actual !== undefined && Buffer.compare(actual, expected) === 0;
}

/** A source that stops after 5 MiB, part of which is stored by then, until it is told to go on. */
export function pausedSource() {
  const bytes = pattern(7 * MiB);
  let resume = () => {};
  let onPause = () => {};
  const resumed = new Promise<void>((resolve) => (resume = resolve));
  const paused = new Promise<void>((resolve) => (onPause = resolve));
  async function* chunks() {
    yield bytes.subarray(0, 5 * MiB);
    onPause();
    await resumed;
    yield bytes.subarray(5 * MiB);
  }
  return { bytes, body: chunks(), paused, resume };
}

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
