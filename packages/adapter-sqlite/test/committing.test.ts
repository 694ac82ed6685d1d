import { readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { scratchStore } from "./store.js";

/** A frame of the write-ahead log ends a commit if its second field is not zero. */
function commitsIn(path: string) {
  const log = readFileSync(`${path}-wal`);
  let commits = 0;
  for (let at = 32; at < log.length; at += 24 + log.readUInt32BE(8)) if (log.readUInt32BE(at + 4) > 0) commits++;
  return commits;
}

async function turns(count: number) {
  for (let turn = 0; turn < count; turn++) await nextTurn();
}

describe("writes of one tick", () => {
  it("share a commit, also with one that conflicts", async () => {
    const { path, open } = await scratchStore();
    const storage = open();
    await storage.put("taken", "v");
    const before = commitsIn(path);
    const puts = Array.from({ length: 64 }, (_, index) =>
      storage.put(index === 30 ? "taken" : `${index}`, "w", { ifAbsent: true }),
    );
    const results = await Promise.allSettled(puts);
    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([{ reason: { code: "conflict" } }]);
    // One, unless a busy machine makes a group run out of time.
    expect(commitsIn(path) - before).toBeLessThan(8);
  });

  it.each(["ABORT", "ROLLBACK"])("do not fail with one that SQLite ends by %s", async (how) => {
    const { open, sql } = await scratchStore();
    const storage = open();
    await storage.put("b", "old");
    sql(
      `CREATE TRIGGER veto BEFORE INSERT ON portwise_storage_objects WHEN new.size > 100 BEGIN SELECT RAISE(${how}, 'no'); END`,
    );
    const results = await Promise.allSettled([
      storage.put("a", "1", { ifAbsent: true }),
      storage.put("b", new Uint8Array(300_000)),
      storage.put("c", "3"),
    ]);
    expect(results).toMatchObject([
      { status: "fulfilled" },
      { reason: { outcomeUnknown: false } },
      { status: "fulfilled" },
    ]);
    expect(await Promise.all(["a", "b", "c"].map(async (key) => (await storage.get(key))?.text()))).toEqual([
      "1",
      "old",
      "3",
    ]);
    expect(sql("SELECT count(*) FROM portwise_storage_chunks")).toBe(0);
  });
});

// The transaction is on this thread, so a wait that blocked the event loop would never see it end.
describe("during the application's write transaction", () => {
  it("reads go on, and writes and close wait for its end", async () => {
    const { application, open } = await scratchStore();
    const storage = open();
    await storage.put("k", "old");
    const own = application().exec("BEGIN IMMEDIATE");
    let settled = false;
    const put = storage.put("k", "new").finally(() => (settled = true));
    await turns(50);
    expect((await storage.get("k"))?.text()).toBe("old");
    expect((await open().get("k"))?.text()).toBe("old");
    const closing = storage.close();
    await turns(50);
    expect(settled).toBe(false);
    own.exec("COMMIT");
    await Promise.all([put, closing]);
    expect((await open().get("k"))?.text()).toBe("new");
  });

  it.each(["a store in use", "a file not yet set up"])("a waiting write heeds its signal, on %s", async (state) => {
    const { application, open } = await scratchStore();
    const storage = open();
    if (state === "a store in use") await storage.put("other", "v");
    const own = application().exec("CREATE TABLE own (a); BEGIN EXCLUSIVE");
    const controller = new AbortController();
    const patient = storage.put("patient", "v");
    const aborted = storage.put("aborted", "v", { signal: controller.signal });
    await turns(50);
    controller.abort("enough");
    await expect(aborted).rejects.toBe("enough");
    own.exec("COMMIT");
    await patient;
    expect(await storage.head("aborted")).toBeUndefined();
  });

  it("a read that must wait for the set-up heeds its signal, and does not hold up close", async () => {
    const { application, open } = await scratchStore();
    application().exec("CREATE TABLE own (a); BEGIN EXCLUSIVE");
    const storage = open();
    await expect(storage.get("k", { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({ name: "TimeoutError" });
    await storage.close();
  });
});

it.each(["get", "put"] as const)("a loop of awaited %s calls lets timers run", async (method) => {
  const storage = (await scratchStore()).open();
  await storage.put("k", "v");
  const signal = AbortSignal.timeout(20);
  let calls = 0;
  for (; !signal.aborted && calls < 1e6; calls++) await (method === "get" ? storage.get("k") : storage.put("k", "v"));
  expect(calls).toBeLessThan(1e6);
});
