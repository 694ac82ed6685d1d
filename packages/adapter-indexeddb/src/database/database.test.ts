import { callError } from "@portwise/ports";
import { unwrap } from "idb";
import { expect, it, onTestFinished } from "vitest";
import { deleteDatabase, holdStore, newName, openRaw } from "../../test/raw.js";
import { subject } from "../../test/subject.js";
import { indexedDbStorage } from "../index.js";
import { Database } from "./database.js";
import { type Store, send } from "./transaction.js";

const call = { operation: "test", signal: undefined };

function bareDatabase(durability?: "relaxed") {
  const name = newName();
  const database = new Database("test", { name, durability }, { store: "s" });
  onTestFinished(() => {
    database.close();
    return deleteDatabase(name);
  });
  return { database, keys: () => database.read(call, "", (store) => store.getAllKeys()) };
}

it.each([undefined, null, "name", {}, { name: "" }, { name: 1 }, { name: "a", durability: "default" }])(
  "refuses the options %j",
  (options) => {
    expect(() => indexedDbStorage(options as never)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  },
);

it("opens nothing before the first call", async () => {
  const { name, storage } = subject();
  await storage.close();
  expect((await indexedDB.databases()).map((database) => database.name)).not.toContain(name);
});

it.each([undefined, "relaxed"] as const)("shares one transaction of durability %s in a tick", async (durability) => {
  const { database } = bareDatabase(durability);
  const used = await Promise.all(
    [1, 2, 3].map((key) => database.write(call, "", (store) => store.put(0, key).then(() => store.transaction))),
  );
  expect(new Set(used).size).toBe(1);
  expect(used[0]?.durability).toBe(durability ?? "strict");
});

it("shares a transaction among reads that come together, but not with one that has a signal", async () => {
  const { database, keys } = bareDatabase();
  await keys();
  const read = (signal?: AbortSignal) =>
    database.read({ ...call, signal }, "", (store) => store.get(1).then(() => store));
  const plain = Array.from({ length: 20 }, () => read());
  const abortable = read(new AbortController().signal);
  const used = new Set(await Promise.all(plain));
  expect(used.size).toBeLessThan(plain.length);
  expect(used).not.toContain(await abortable);
});

it("lets the other reads through when one is refused, throws or fails the transaction", async () => {
  const { database } = bareDatabase();
  await database.write(call, "", (store) => store.put("found", 1));
  const read = (work: (store: Store) => unknown) => database.read(call, "", work).catch((error) => error.code);
  const outcomes = await Promise.all([
    read((store) => store.get(1)),
    read(() => Promise.reject(callError("not-found", "test"))),
    read((store) => store.get(Number.NaN)),
    read((store) => {
      const found = store.get(1);
      unwrap(store).transaction.abort();
      return found;
    }),
    read((store) => store.get(1)),
  ]);
  expect(outcomes).toEqual(["found", "not-found", "unavailable", "unavailable", "found"]);
});

it("reads after the transaction of the last read has ended", async () => {
  const { database } = bareDatabase();
  await database.write(call, "", (store) => store.put("found", 1));
  const read = () => database.read(call, "", async (store) => ({ store, value: await store.get(1) }));
  const first = await read();
  await new Promise((resolve) => unwrap(first.store).transaction.addEventListener("complete", resolve));
  expect((await read()).value).toBe("found");
});

it("lets another client write during a loop of reads, which then miss none of its writes", async () => {
  const { storage, connect } = subject();
  const writer = connect();
  let written = 0;
  await writer.put("k", "0");
  async function write(): Promise<void> {
    for (; written < 20; written++) await writer.put("k", String(written + 1));
  }
  async function read(): Promise<void> {
    for (let seen = 0; seen < 20; ) {
      const least = written;
      seen = Number((await storage.get("k"))?.text());
      expect(seen).toBeGreaterThanOrEqual(least);
    }
  }
  await Promise.all([read(), write()]);
});

it("lets the other writes through when one is refused, throws or fails the transaction", async () => {
  const { database, keys } = bareDatabase();
  const write = (work: (store: Store) => unknown) =>
    database.write(call, "", work).then(
      () => "done",
      (error) => error.code,
    );
  const outcomes = await Promise.all([
    write((store) => store.add(0, 1)),
    write(() => Promise.reject(callError("not-found", "test"))),
    write((store) => store.add(0, 2)),
    write((store) => [send(store.add(0, "undone")), send(store.add(0, 1))]),
    write((store) => [send(store.add(0, "also undone")), store.add(() => {}, 9)]),
    write((store) => store.add(0, 3)),
  ]);
  expect(outcomes).toEqual(["done", "not-found", "done", "conflict", "unavailable", "done"]);
  expect(await keys()).toEqual([1, 2, 3]);
});

it("reopens a connection that was closed under it", async () => {
  const { database, keys } = bareDatabase();
  await database.read(call, "", (store) => store.transaction.db.close());
  await database.write(call, "", (store) => store.transaction.db.close());
  await database.write(call, "", (store) => store.put(0, 1));
  expect(await keys()).toEqual([1]);
});

it("tries again when an opening fails without a reason, but not for ever", async () => {
  const name = newName();
  let failuresLeft = 5;
  const createIndexes = () => {
    if (failuresLeft-- > 0) throw new DOMException("Internal error.", "UnknownError");
  };
  const database = new Database("test", { name }, { store: "s", createIndexes });
  onTestFinished(() => {
    database.close();
    return deleteDatabase(name);
  });
  const keys = () => database.read(call, "", (store) => store.getAllKeys());
  await expect(keys()).rejects.toMatchObject({ code: "unavailable" });
  expect(await keys()).toEqual([]);
});

it("gives way to a deletion, and repeats no version afterwards", async () => {
  const { name, storage, connect } = subject();
  const { version } = await storage.put("k", "old");
  await deleteDatabase(name);
  expect(await storage.get("k")).toBeUndefined();
  await connect().put("k", "new");
  await expect(storage.put("k", "stale", { ifVersion: version })).rejects.toMatchObject({ code: "conflict" });
});

it("gives way to an upgrade, and then refuses the newer format", async () => {
  const { name, storage } = subject();
  await storage.put("k", "old");
  (await openRaw(name, 2)).close();
  await expect(storage.put("k", "new")).rejects.toMatchObject({ code: "unsupported" });
  await deleteDatabase(name);
  await expect(storage.put("k", "new")).resolves.toMatchObject({ size: 3 });
});

it("aborts calls that wait for another transaction, with no effect on them or on the rest", async () => {
  const { name, storage } = subject();
  await storage.put("k", "old");
  const release = await holdStore(name);
  const controller = new AbortController();
  const { signal } = controller;
  const aborted = [storage.put("k", "new", { signal }), storage.delete("k", { signal }), storage.get("k", { signal })];
  const bystander = storage.put("other", "kept");
  await indexedDB.databases();
  aborted.push(storage.put("k", "queued", { signal }));
  controller.abort("stop");
  await Promise.all(aborted.map((waiting) => expect(waiting).rejects.toBe("stop")));
  await release();
  await bystander;
  expect([(await storage.get("k"))?.text(), (await storage.get("other"))?.text()]).toEqual(["old", "kept"]);
});

it("aborts and closes while a blocked deletion holds up opening", async () => {
  const { name, storage, connect } = subject();
  const stubborn = await openRaw(name);
  const deleting = indexedDB.deleteDatabase(name);
  await new Promise((resolve) => deleting.addEventListener("blocked", resolve));
  const signal = AbortSignal.timeout(20);
  const waiting = [storage.put("k", "x", { signal }), storage.get("k", { signal })];
  await Promise.all(waiting.map((each) => expect(each).rejects.toMatchObject({ name: "TimeoutError" })));
  await storage.close();
  stubborn.close();
  expect(await connect().get("k")).toBeUndefined();
});
