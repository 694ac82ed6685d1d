import { existsSync, statSync, symlinkSync } from "node:fs";
import { crc32 } from "node:zlib";
import { describe, expect, it } from "vitest";
import { crc32ByGzip } from "../src/storage/checksum.js";
import { collect, MiB, pattern, pausedSource, same, scratchStore } from "./store.js";

const countChunks = "SELECT count(*) FROM portwise_storage_chunks";
const row = MiB / 4;

describe("large objects", () => {
  it.each([row, row + 1, 2 * MiB, 2 * MiB + 1, 4 * MiB + 1])(
    "come back whole and in ranges, at %i bytes",
    async (size) => {
      const storage = (await scratchStore()).open();
      const bytes = pattern(size);
      await storage.put("whole", bytes);
      await storage.put("streamed", new Blob([bytes]).stream());
      for (const key of ["whole", "streamed"]) {
        for (const [start, end] of [
          [0, size],
          [1, size + 1],
          [row - 1, row + 1],
          [row, 2 * row],
          [size, size + 1],
        ] as const) {
          const range = { start, end };
          expect(same((await storage.get(key, { range }))?.bytes, bytes.subarray(start, end))).toBe(true);
          const streamed = await new Response((await storage.getStream(key, { range }))?.stream).arrayBuffer();
          expect(same(new Uint8Array(streamed), bytes.subarray(start, end))).toBe(true);
        }
      }
    },
  );

  it("share their chunks with copies, until the last is gone", async () => {
    const { open, sql } = await scratchStore();
    const storage = open();
    await storage.put("a", pattern(5 * MiB));
    await storage.copy("a", "b");
    await storage.copy("a", "b");
    await storage.copy("b", "c");
    await storage.put("a", "small");
    await storage.delete("b");
    expect(sql(countChunks)).toBe(20);
    expect(same((await storage.get("c"))?.bytes, pattern(5 * MiB))).toBe(true);
    await storage.copy("a", "c");
    expect(sql(countChunks)).toBe(0);
    expect(sql("SELECT count(*) FROM portwise_storage_loose_bodies")).toBe(0);
  });

  it("fail a stream with conflict when overwritten under it", async () => {
    const { open } = await scratchStore();
    const storage = open();
    await storage.put("k", pattern(6 * MiB));
    const reader = (await storage.getStream("k"))?.stream.getReader();
    await reader?.read();
    await open().put("k", pattern(6 * MiB, 1));
    await expect(reader?.read()).rejects.toMatchObject({ code: "conflict" });
  });

  it("do not pile up in the log, even beside a half-read stream", async () => {
    const { path, open } = await scratchStore();
    const storage = open();
    await storage.put("read", pattern(5 * MiB));
    await (await storage.getStream("read"))?.stream.getReader().read();
    await storage.put("k", new Uint8Array(48 * MiB));
    expect(statSync(`${path}-wal`).size).toBeLessThan(16 * MiB);
  });
});

describe("uploads", () => {
  it("leave nothing when their source fails", async () => {
    const { path, open, sql } = await scratchStore();
    async function* failing() {
      yield pattern(7 * MiB);
      throw new Error("broken source");
    }
    await expect(open().put("k", failing())).rejects.toThrow("broken source");
    expect(sql(countChunks)).toBe(0);
    expect(existsSync(`${path}-uploads`)).toBe(false);
  });

  it("survive the sweeps of their own client, and of one that came by a link", async () => {
    const { path, open } = await scratchStore();
    const storage = open();
    const source = pausedSource();
    const put = storage.put("k", source.body);
    await source.paused;
    symlinkSync(path, `${path}.link`);
    for (const client of [storage, open(`${path}.link`)]) {
      await client.put("other", pattern(3 * MiB));
      await client.delete("other");
    }
    source.resume();
    await put;
    expect(same((await storage.get("k"))?.bytes, source.bytes)).toBe(true);
  });

  it("are kept while their process lives, and swept once it is killed", async () => {
    const store = await scratchStore();
    const { child, spoke, exit } = store.process(`await storage.put("k", (async function* () {
      yield new Uint8Array(5 * 1024 ** 2);
      console.log("paused");
      for await (const _ of process.stdin);
    })());`);
    const chunksAfterVisit = async () => {
      const visitor = store.open();
      expect(await collect(visitor.keys())).toEqual([]);
      await visitor.close();
      return store.sql(countChunks);
    };
    await spoke;
    expect(await chunksAfterVisit()).toBe(16);
    child.kill("SIGKILL");
    await exit;
    expect(await chunksAfterVisit()).toBe(0);
    expect(existsSync(`${store.path}-uploads`)).toBe(false);
  });

  it.each([
    "DELETE FROM portwise_storage_chunks WHERE start = 0",
    "UPDATE portwise_storage_loose_bodies SET uploader = NULL",
  ])("are not published after %s", async (interference) => {
    const { open, sql } = await scratchStore();
    const storage = open();
    await storage.put("k", "old");
    const source = pausedSource();
    const put = storage.put("k", source.body);
    await source.paused;
    sql(interference);
    source.resume();
    await expect(put).rejects.toMatchObject({ code: "unavailable", outcomeUnknown: false });
    expect((await storage.get("k"))?.text()).toBe("old");
    expect(sql(countChunks)).toBe(0);
  });
});

describe("damage", () => {
  it.each([
    [10, "UPDATE portwise_storage_objects SET bytes = zeroblob(10)"],
    [10, "UPDATE portwise_storage_objects SET size = 9"],
    [10, `UPDATE portwise_storage_objects SET metadata = '{"a":"b"}'`],
    [MiB, "UPDATE portwise_storage_chunks SET bytes = zeroblob(length(bytes)) WHERE start > 0"],
    [MiB, `DELETE FROM portwise_storage_chunks WHERE start = ${row}`],
    [5 * MiB, `DELETE FROM portwise_storage_chunks WHERE start = ${row}`],
  ])("to %i bytes by %s is corrupt, and a put cures it", async (size, damage) => {
    const { open, sql } = await scratchStore();
    const storage = open();
    await storage.put("k", pattern(size));
    sql(damage);
    await expect(storage.get("k")).rejects.toMatchObject({ code: "corrupt" });
    await storage.put("k", "cured");
    expect((await storage.get("k"))?.text()).toBe("cured");
  });

  it("to the schema is corrupt, not an empty store", async () => {
    const { open, sql } = await scratchStore();
    await open().put("k", "v");
    sql("DROP TABLE portwise_storage_objects");
    await expect(open().get("k")).rejects.toMatchObject({ code: "corrupt" });
  });

  it("is found with the same checksum on runtimes without zlib.crc32", () => {
    for (const data of ["", "Grüße", pattern(row)]) expect(crc32ByGzip(data)).toBe(crc32(data));
  });
});
