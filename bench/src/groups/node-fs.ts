import { mkdirSync, writeFileSync } from "node:fs";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fsStorage } from "@portwise/adapter-node-fs";
import type { Durability, FileSystem, Storage } from "@portwise/ports";
import { fileSystemOn } from "@portwise/toolkit";
import { Disk } from "flydrive";
import { FSDriver } from "flydrive/drivers/fs";
import { createStorage } from "unstorage";
import fsLite from "unstorage/drivers/fs-lite";
import writeFileAtomic from "write-file-atomic";
import { compareSizes, growthWorks, flat as sameRate, smallSize } from "../measuring/growth.js";
import type { Session } from "../measuring/session.js";
import { reportStall, reportStalls } from "../measuring/stalls.js";
import {
  adder,
  countOf,
  flights,
  folderAt,
  folderKeys,
  keyAt,
  keyLister,
  lister,
  spreadKeys,
  storeOf,
  type Workload,
  workload,
} from "../measuring/workload.js";
import { unstorageStore } from "./unstorage.js";

const size = 100_000;
const maxStallMs = 20;
const directoryWork = "fileSystemOn: fill and empty a directory";

/** Empty files, made directly: they are objects to every side. */
function lay(root: string, keys: readonly string[]): string {
  for (const folder of new Set(keys.map(dirname))) mkdirSync(join(root, folder), { recursive: true });
  for (const key of keys) writeFileSync(join(root, key), "");
  return root;
}

/** A store on such files that has been written to, as one in use has. */
async function storeOn(root: string, keys: readonly string[]): Promise<Storage> {
  const storage = fsStorage({ root: lay(root, keys), durability: "relaxed" });
  await storage.put(keys[0] as string, "");
  return storage;
}

function files(root: string, name: string, write: (path: string, bytes: Buffer) => Promise<void>): Promise<Workload> {
  lay(root, spreadKeys(1024));
  return workload({
    name,
    put: (key, bytes) => write(`${root}/${key}`, Buffer.from(bytes.buffer)),
    get: (key) => readFile(`${root}/${key}`),
    bytesOf: (found) => found,
  });
}

async function compareCalls(session: Session, folder: string): Promise<void> {
  const open = (durability: Durability) => fsStorage({ root: join(folder, durability), durability });
  const atomic = (name: string, fsync: boolean) =>
    files(join(folder, `atomic-${fsync}`), name, (path, bytes) => writeFileAtomic(path, bytes, { fsync }));
  if (session.wants("put, relaxed", "get")) {
    const storage = open("relaxed");
    const ours = await workload(storeOf("fsStorage", storage));
    const unflushed = await atomic("write-file-atomic, no fsync", false);
    const peer = await workload(unstorageStore(createStorage({ driver: fsLite({ base: join(folder, "peer") }) })));
    const bare = await files(join(folder, "bare"), "node:fs/promises", writeFile);
    for (const inFlight of flights) {
      await session.compare("put, relaxed", inFlight, ours.put, [[unflushed.put, 2], [peer.put, 0.8], [bare.put]]);
    }
    for (const inFlight of flights) await session.compare("get", inFlight, ours.get, [[peer.get, 1], [bare.get]]);
    await storage.close();
  }
  if (session.wants("put, strict")) {
    const storage = open("strict");
    const ours = await workload(storeOf("fsStorage", storage));
    const flushed = await atomic("write-file-atomic", true);
    for (const inFlight of flights) await session.compare("put, strict", inFlight, ours.put, [[flushed.put, 1]]);
    await storage.close();
  }
}

/** Each run has a new client, which has yet to read the folder. */
async function reportFolderStalls(session: Session, root: string): Promise<void> {
  const report = (work: string, list: (storage: Storage) => Promise<number>): Promise<void> =>
    reportStall(
      session,
      `${work} one folder of 100,000`,
      async () => {
        const storage = fsStorage({ root });
        const count = await list(storage).finally(storage.close);
        if (count !== size) throw new Error(`fsStorage listed ${count} keys, not ${size}.`);
      },
      maxStallMs,
    );
  await report("listing", (storage) => countOf(storage.keys()));
  await report("paging through", async (storage) => {
    let [after, count] = ["", 0];
    for (let before = -1; count > before; ) {
      before = count;
      for await (const { key } of storage.list({ after, limit: 1000 })) [after, count] = [key, count + 1];
    }
    return count;
  });
}

/** Files a second, when a directory is filled, listed and emptied again one file at a time. */
async function directoryRate(session: Session, fs: FileSystem, count: number): Promise<number> {
  const directory = fs.directory(`d${count}`);
  const start = session.timing.now();
  for (let index = 0; index < count; index++) await directory.file(`${index}.txt`).write("text");
  let deleted = 0;
  for await (const file of directory.files()) {
    await file.delete();
    deleted++;
  }
  const elapsed = session.timing.now() - start;
  if (deleted !== count) throw new Error(`fileSystemOn listed ${deleted} files, not ${count}.`);
  await directory.delete();
  return (count * 1000) / elapsed;
}

/** A run takes seconds, so there are only three rounds, after one to warm up. */
async function compareDirectories(session: Session, root: string): Promise<void> {
  const storage = fsStorage({ root, durability: "relaxed" });
  const fs = fileSystemOn(storage);
  const ours = { name: "10,000 files", samples: [] as number[] };
  const other = { name: "1,000 files", samples: [] as number[] };
  await directoryRate(session, fs, 1000);
  while (ours.samples.length < Math.min(3, session.plan.rounds)) {
    other.samples.push(await directoryRate(session, fs, 1000));
    ours.samples.push(await directoryRate(session, fs, 10_000));
  }
  session.report({ table: "growth", work: directoryWork, inFlight: 1, ours, other, target: sameRate });
  await storage.close();
}

async function measureTree(session: Session, folder: string): Promise<void> {
  const root = join(folder, "tree");
  const storage = await storeOn(root, spreadKeys(size));
  const disk = new Disk(new FSDriver({ location: root, visibility: "public" }));
  const peer = lister("flydrive", size, async (prefix) => {
    return [...(await disk.listAll(prefix, { recursive: true })).objects].length;
  });
  const bare = lister("node:fs/promises", size, async (prefix) => (await readdir(join(root, prefix))).length);
  for (const inFlight of flights) {
    await session.compare("list", inFlight, keyLister("fsStorage", size, storage), [[peer, 3], [bare]]);
  }
  if (session.wants(...growthWorks)) {
    const small = await storeOn(join(folder, "small"), spreadKeys(smallSize));
    await compareSizes(session, { storage, size }, { storage: small, size: smallSize });
    await small.close();
  }
  if (session.wants("one folder")) {
    const flatKey = (index: number): string => keyAt(index).replace("/", "-");
    const flat = await storeOn(join(folder, "flat"), spreadKeys(size, size, flatKey));
    const [name, spread] = ["100,000 in one folder", `${folderKeys} to a folder`];
    const one = await workload(storeOf(name, flat), spreadKeys(1024, size, flatKey));
    const many = await workload(storeOf(spread, storage), spreadKeys(1024, size));
    const list = (prefix: string) => countOf(flat.keys({ prefix }));
    const listOne = lister(name, size, list, (index) => folderAt(index).replace("/", "-"));
    await session.compare("put, one folder", 1, one.put, [[many.put]], "growth");
    const addOne = adder(name, flat, spreadKeys(1024, size, flatKey));
    const addMany = adder(spread, storage, spreadKeys(1024, size));
    await session.compare("add and delete, one folder", 1, addOne, [[addMany]], "growth");
    await session.compare("get, one folder", 1, one.get, [[many.get]], "growth");
    await session.compare("list, one folder", 1, listOne, [[keyLister(spread, size, storage), sameRate]], "growth");
    await reportFolderStalls(session, join(folder, "flat"));
    await flat.close();
  }
  if (session.wants("stall")) {
    const strict = fsStorage({ root: join(folder, "stalls") });
    await reportStalls(session, storage, size, strict);
    await strict.close();
  }
  await storage.close();
}

export default async function nodeFs(session: Session, folder: string): Promise<void> {
  session.setting("fsStorage, relaxed", "Atomic and locked, no fsync. Also in the rows on growth");
  session.setting("fsStorage, strict", "Atomic and locked, fsync of the file and of its folder");
  session.setting("write-file-atomic", "Atomic, fsync of the file unless turned off, never of its folder");
  session.setting("unstorage (fs-lite), node:fs/promises", "Overwrite in place: not atomic, no fsync");
  await compareCalls(session, folder);
  if (session.wants(directoryWork)) await compareDirectories(session, join(folder, "directories"));
  if (session.wants("list", "one folder", "stall", ...growthWorks)) await measureTree(session, folder);
}
