import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { type SqliteStorageOptions, sqliteStorage } from "../src/index.js";
import { collect, MiB, pattern, same, scratchStore } from "./store.js";

describe("opening", () => {
  it.each([
    undefined,
    null,
    "a.db",
    {},
    { path: "" },
    { path: 1 },
    { path: "a\0" },
    { path: "a.db " },
    { path: "a", durability: "fast" },
  ])("refuses the options %j", (options) => {
    expect(() => sqliteStorage(options as SqliteStorageOptions)).toThrow(
      expect.objectContaining({ code: "invalid-argument" }),
    );
  });

  it("touches nothing before its first call, then makes missing folders, and leaves one file", async () => {
    const { folder, open } = await scratchStore();
    const path = join(folder, "a", "b", "store.db");
    await open(path).close();
    expect(readdirSync(folder)).toEqual([]);
    const storage = open(path);
    await storage.put("k", pattern(3 * MiB));
    await storage.close();
    expect(readdirSync(join(folder, "a", "b"))).toEqual(["store.db"]);
  });

  it("keeps each :memory: database to itself", async () => {
    const { open } = await scratchStore();
    const [one, other] = [open(":memory:"), open(":memory:")];
    await one.put("k", pattern(5 * MiB));
    expect(same((await one.get("k"))?.bytes, pattern(5 * MiB))).toBe(true);
    expect(await other.get("k")).toBeUndefined();
    expect(existsSync(":memory:")).toBe(false);
  });

  it("says when the path cannot be a file, and opens once it can", async () => {
    const { folder, open } = await scratchStore();
    await expect(open(folder).get("k")).rejects.toMatchObject({ code: "invalid-argument" });
    writeFileSync(join(folder, "file"), "");
    const storage = open(join(folder, "file", "store.db"));
    await expect(storage.put("k", "v")).rejects.toMatchObject({ code: "invalid-argument", outcomeUnknown: false });
    rmSync(join(folder, "file"));
    await expect(storage.put("k", "v")).resolves.toMatchObject({ size: 1 });
  });

  it("lets several processes create the file at once", async () => {
    const store = await scratchStore();
    const processes = Array.from({ length: 5 }, (_, index) =>
      store.process(`console.log("ready");
        for await (const _ of process.stdin);
        await storage.put("${index}", "v");
        await storage.close();`),
    );
    await Promise.all(processes.map(({ spoke }) => spoke));
    for (const { child } of processes) child.stdin.end();
    expect(await Promise.all(processes.map(({ exit }) => exit))).toEqual([0, 0, 0, 0, 0]);
    expect(await collect(store.open().keys())).toEqual(["0", "1", "2", "3", "4"]);
  });

  it("reports a file that is no database as corrupt, and leaves it alone", async () => {
    const { path, open } = await scratchStore();
    const text = "Not a database. ".repeat(100);
    writeFileSync(path, text);
    await expect(open().get("k")).rejects.toMatchObject({ code: "corrupt" });
    await expect(open().put("k", "v")).rejects.toMatchObject({ code: "corrupt" });
    expect(readFileSync(path, "utf8")).toBe(text);
  });
});

describe("the format", () => {
  it("refuses a newer one without changing a byte", async () => {
    const { folder, path, open, sql } = await scratchStore();
    const first = open();
    await first.put("k", "v");
    await first.close();
    sql("UPDATE portwise_formats SET version = 2");
    sql("PRAGMA journal_mode = DELETE");
    const before = readFileSync(path);
    const storage = open();
    for (const call of [
      () => storage.get("k"),
      () => storage.put("k", "w"),
      () => storage.delete("k"),
      () => collect(storage.list()),
    ]) {
      await expect(call()).rejects.toMatchObject({ code: "unsupported" });
    }
    await storage.close();
    expect(same(readFileSync(path), before)).toBe(true);
    expect(readdirSync(folder)).toEqual(["store.db"]);
  });

  it("stops writing when the file is upgraded under it", async () => {
    const { open, sql } = await scratchStore();
    const storage = open();
    await storage.put("k", "v");
    sql("UPDATE portwise_formats SET version = 2");
    await expect(storage.delete("k")).rejects.toMatchObject({ code: "unsupported" });
    expect(sql("SELECT count(*) FROM portwise_storage_objects")).toBe(1);
  });

  // The fixture was written by version 1.0.0 and stands for users' files: never write it anew.
  it("opens a store of format 1", async () => {
    const { path, open, sql } = await scratchStore();
    copyFileSync(new URL("fixtures/storage-format-1.db", import.meta.url), path);
    const storage = open();
    expect(await collect(storage.keys())).toEqual(["empty", "large", "large-copy", "notes/Ö.txt", "\ufffd", "😀"]);
    const note = await storage.get("notes/Ö.txt");
    expect(note).toMatchObject({ contentType: "text/plain", metadata: { title: "Grüße\uffff" } });
    expect(note?.text()).toBe("hello");
    expect((await storage.get("empty"))?.size).toBe(0);
    await storage.put("notes/Ö.txt", "changed", { ifVersion: note?.version });
    await storage.delete("large");
    expect(same((await storage.get("large-copy"))?.bytes, pattern(270_000))).toBe(true);
    await storage.close();
    // It also holds a chunk of an upload whose process died.
    expect(sql("SELECT count(*) FROM portwise_storage_chunks")).toBe(2);
  });

  it("never repeats a version, even in a file restored from a backup", async () => {
    const { path, open } = await scratchStore();
    const versions = new Set<string>();
    for (let round = 0; round < 3; round++) {
      const storage = open();
      versions.add((await storage.put("k", `a${round}`)).version);
      await storage.delete("k");
      versions.add((await storage.put("k", `b${round}`)).version);
      await storage.close();
      if (round === 0) copyFileSync(path, `${path}.backup`);
      else copyFileSync(`${path}.backup`, path);
    }
    expect(versions.size).toBe(6);
  });
});

describe("in the application's own database", () => {
  it.each(["UTF-8", "UTF-16le", "UTF-16be"])(
    "keeps order, text and the application's data, in %s",
    async (encoding) => {
      const { application, open } = await scratchStore();
      const own = application();
      own.exec(
        `PRAGMA encoding = '${encoding}'; PRAGMA user_version = 7; CREATE TABLE objects (a); INSERT INTO objects VALUES (1)`,
      );
      const storage = open();
      const keys = ["a", "z", "é", "\u0100", "\ufeffa", "\ufffd", "\ufffe", "\uffff", "😀"];
      for (const key of keys.toReversed()) await storage.put(key, key, { metadata: { text: `${key}\0` } });
      expect(await collect(storage.keys())).toEqual(keys);
      expect((await collect(storage.list({ after: "\ufffe" }))).map(({ key }) => key)).toEqual(["\uffff", "😀"]);
      for (const key of keys) expect((await storage.get(key))?.metadata).toEqual({ text: `${key}\0` });
      expect(own.pragma("encoding", { simple: true })).toBe(encoding);
      expect(own.pragma("user_version", { simple: true })).toBe(7);
      expect(own.prepare("SELECT a FROM objects").pluck().all()).toEqual([1]);
      const foreign = own.prepare("SELECT name FROM sqlite_master WHERE substr(tbl_name, 1, 9) <> 'portwise_'");
      expect(foreign.pluck().all()).toEqual(["objects"]);
    },
  );
});
