import { memoryStorage } from "@portwise/adapter-memory";
import type { ListOptions, Storage } from "@portwise/ports";
import { expect, it } from "vitest";
import layout from "../../test/fixtures/file-system-1.json" with { type: "json" };
import journalLayout from "../../test/fixtures/file-system-2.json" with { type: "json" };
import { fileSystemOn } from "./index.js";

async function storageWith(objects: Record<string, string>) {
  const storage = memoryStorage();
  for (const [key, text] of Object.entries(objects)) await storage.put(key, text);
  return storage;
}

async function objectsOf(storage: Storage) {
  const objects: Record<string, string | undefined> = {};
  for await (const key of storage.keys()) objects[key] = (await storage.get(key))?.text();
  return objects;
}

async function paths(handles: AsyncIterable<{ path: string }>) {
  const found = [];
  for await (const { path } of handles) found.push(path);
  return found;
}

it("opens the layout of version 1, as a crash left it", async () => {
  const fs = fileSystemOn(await storageWith(layout));
  expect(await paths(fs.root.files("**"))).toEqual(["/README.md", "/src/lib/é.ts"]);
  expect(await paths(fs.root.directories())).toEqual(["/assets", "/src"]);
  expect(await fs.directory("assets/empty").exists()).toBe(true);
  expect(await fs.file("README.md").readText()).toBe("# Title\n");
});

it("keeps the undo data of version 1, which has no journal, until it is committed", async () => {
  const storage = await storageWith(layout);
  const fs = fileSystemOn(storage);
  const [savepoint] = await fs.unfinished();
  expect(savepoint).toMatchObject({ changes: [], mayBeLive: true, startedAt: undefined });
  await expect(savepoint?.revert({ force: true })).rejects.toThrow(/undo-0b7e44d1a96f2c38/);
  expect(await objectsOf(storage)).toEqual(layout);
  await savepoint?.commit();
  expect(await objectsOf(storage)).toEqual({ ...layout, ".portwise/undo-0b7e44d1a96f2c38/0": undefined });
});

it("recovers the journal of version 2, as a crash left it", async () => {
  const storage = await storageWith(journalLayout);
  const fs = fileSystemOn(storage);
  const [savepoint, ...others] = await fs.unfinished();
  expect([savepoint?.changes.map(({ kind, path }) => `${kind} ${path}`), others]).toEqual([
    ["modified /README.md", "deleted /a.txt", "created /docs/a.txt", "deleted /src/main.ts"],
    [],
  ]);
  await savepoint?.revert();
  expect(await objectsOf(storage)).toEqual({
    "README.md": "# Old title\n",
    "a.txt": "a",
    "src/main.ts": "export {};\n",
  });
});

it("refuses a journal of a later format, and one that leads out of the root, and touches neither", async () => {
  const altered = (from: string, to: string) => JSON.parse(JSON.stringify(journalLayout).replaceAll(from, to));
  for (const [objects, code] of [
    [altered('format\\":2', 'format\\":3'), "unsupported"],
    [altered('\\"/README.md', '\\"/../README.md'), "corrupt"],
  ]) {
    const storage = await storageWith(objects);
    const reverting = fileSystemOn(storage)
      .unfinished()
      .then(([savepoint]) => savepoint?.revert());
    await expect(reverting).rejects.toMatchObject({ code });
    const withoutState = (each: object) => JSON.stringify(each).replaceAll("/taken", "/open");
    expect(withoutState(await objectsOf(storage))).toBe(withoutState(objects));
  }
});

it("writes files, directories and temp directories as version 1 did", async () => {
  const storage = memoryStorage();
  const fs = fileSystemOn(storage);
  for (const path of ["assets/empty", "src"]) await fs.directory(path).create();
  await fs.file("src/lib/é.ts").write("export {};\n");
  await fs.tempDirectory();
  await fs.file("README.md").write("# Title\n");
  const withoutIds = (objects: object) => JSON.stringify(objects).replace(/-[0-9a-f]{16}\//g, "-id/");
  expect(withoutIds(await objectsOf(storage))).toBe(
    withoutIds({ ...layout, ".portwise/undo-0b7e44d1a96f2c38/0": undefined }),
  );
});

it("keeps an object's content type and metadata through a write, a move, a copy and a revert", async () => {
  const storage = memoryStorage();
  const description = { contentType: "text/html", metadata: { owner: "site" } };
  await storage.put("d/index.html", "old", description);
  const fs = fileSystemOn(storage);
  fs.savepoint();
  await fs.file("d/index.html").write(new Blob([new Uint8Array(2 * 1024 ** 2)]));
  await fs.file("d/index.html").write("new");
  await fs.file("d/index.html").moveTo(fs.file("d/moved.html"));
  expect(await storage.head("d/moved.html")).toMatchObject(description);
  await fs.file("d/moved.html").copyTo(fs.file("d/copy.html"));
  expect(await storage.head("d/copy.html")).toMatchObject(description);
  await fs.directory("d").delete();
  await fs.close();
  expect(await storage.head("d/index.html")).toMatchObject(description);
  expect(await objectsOf(storage)).toEqual({ "d/index.html": "old" });
});

it("takes keys that it would not create as they are", async () => {
  const long = "x".repeat(900);
  const objects = { "a:b/c?": "1", CON: "2", [long]: "3" };
  const storage = await storageWith(objects);
  const fs = fileSystemOn(storage);
  expect(await paths(fs.root.files("**"))).toEqual(["/CON", "/a:b/c?", `/${long}`]);
  fs.savepoint();
  await fs.file("CON").write("changed");
  await fs.file("a:b/c?").moveTo(fs.file("a:b/c"));
  await fs.file(long).delete();
  expect(await fs.file("line\nbreak").exists()).toBe(false);
  await fs.revert();
  expect(await objectsOf(storage)).toEqual(objects);
});

it.each(["file", "directory"] as const)("shows both a and a/b, and deletes and restores the %s alone", async (kind) => {
  const objects = { "d/a": "1", "d/a/b": "2" };
  const storage = await storageWith(objects);
  const fs = fileSystemOn(storage);
  expect(await paths(fs.root.files("**"))).toEqual(["/d/a", "/d/a/b"]);
  fs.savepoint();
  await fs[kind]("d/a").delete();
  expect(await paths(fs.root.files("**"))).toEqual([kind === "file" ? "/d/a/b" : "/d/a"]);
  await fs.revert();
  fs.savepoint();
  await fs.directory("d").delete();
  await storage.put("d/theirs", "3");
  await fs.revert();
  expect(await objectsOf(storage)).toEqual({ ...objects, "d/theirs": "3" });
});

it("spares a write that was made straight on the storage", async () => {
  const storage = memoryStorage();
  const fs = fileSystemOn(storage);
  fs.savepoint();
  await fs.file("a").write("ours");
  await storage.update("a", () => "them");
  await expect(fs.revert()).rejects.toMatchObject({ code: "conflict" });
  expect(await objectsOf(storage)).toEqual({ a: "them" });
});

it("leaves both files when a move fails halfway, and says that it may have changed something", async () => {
  const storage = await storageWith({ a: "1" });
  const fs = fileSystemOn(storage);
  storage.simulate.failure({ on: "delete", code: "unavailable" });
  await expect(fs.file("a").moveTo(fs.file("b"))).rejects.toMatchObject({ outcomeUnknown: true });
  expect(await objectsOf(storage)).toEqual({ a: "1", b: "1" });
});

it("reads with one trip, overwrites with two, and lists no folder that a glob rules out", async () => {
  const storage = await storageWith({ "src/a": "1", "vendor/deep/b": "2" });
  const fs = fileSystemOn(storage);
  const trips: string[] = [];
  storage.simulate.failure({ code: "unavailable", key: (key) => trips.push(key) < 0 });
  await fs.file("src/a").readText();
  await fs.file("src/a").write("2");
  await paths(fs.root.files("src/**"));
  expect(trips).toEqual(["src/a", "src/a", "src/a", "", "src/"]);
});

it.each([false, true])("loses no append or edit of two clients at once (under savepoints: %s)", async (recorded) => {
  const storage = await storageWith({ log: "" });
  await Promise.all(
    [fileSystemOn(storage), fileSystemOn(storage.connect())].map(async (fs) => {
      if (recorded) fs.savepoint();
      for (let i = 0; i < 5; i++)
        await fs
          .file("log")
          .append("x")
          .then(() => fs.file("log").editText((text) => `${text}y`));
      await fs.commit();
    }),
  );
  expect((await objectsOf(storage)).log).toHaveLength(20);
});

it("refuses what is no storage", () => {
  expect(() => fileSystemOn({} as Storage)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

it("does not count the hidden folder as a change when a deleted temp directory is filled again", async () => {
  const fs = fileSystemOn(memoryStorage());
  const temp = await fs.tempDirectory();
  await temp.delete();
  fs.savepoint();
  await temp.file("a").write("1");
  expect(fs.changes()).toEqual([]);
});

/** A file system that counts the listings of `d/` that it makes, and the entries that they give. */
function countingListings(storage: Storage) {
  const counts = { listings: 0, entries: 0 };
  const counted = <T>(list: (options?: ListOptions) => AsyncIterable<T>) =>
    async function* (options?: ListOptions) {
      if (options?.prefix === "d/") counts.listings++;
      for await (const entry of list(options)) {
        counts.entries++;
        yield entry;
      }
    };
  return { counts, fs: fileSystemOn({ ...storage, keys: counted(storage.keys), browse: counted(storage.browse) }) };
}

it.each([
  ["ascending", 1, (i: number) => i],
  ["descending", 1, (i: number) => 999 - i],
  ["scattered", 1, (i: number) => (i * 387) % 1000],
  ["ascending", 50, (i: number) => i],
])("seldom lists a directory while it is filled and emptied in %s order, %i at once", async (_, atOnce, indexAt) => {
  const { fs, counts } = countingListings(memoryStorage());
  const files = Array.from({ length: 1000 }, (_, i) => fs.file(`d/${1000 + indexAt(i)}`));
  for (const file of files) await file.write("");
  expect(counts.listings).toBe(2);
  for (let at = 0; at < files.length; at += atOnce)
    await Promise.all(files.slice(at, at + atOnce).map((file) => file.delete()));
  expect(counts.listings).toBeLessThan(60);
  expect(counts.entries).toBeLessThan(5 * files.length);
  expect(await fs.directory("d").exists()).toBe(true);
  expect(await paths(fs.directory("d").files())).toEqual([]);
});

it("sees at once what another client has done to a directory that it knows", async () => {
  const storage = await storageWith({ "d/a": "", "d/b": "", "e/a": "" });
  const fs = fileSystemOn(storage);
  for (const path of ["d", "d", "e", "e"]) expect(await fs.directory(path).exists()).toBe(true);
  await storage.delete("d/a");
  await fs.file("d/b").delete();
  await storage.delete("e/a");
  await storage.put("e", "");
  await expect(fs.file("e/b").write("")).rejects.toMatchObject({ code: "conflict" });
  expect(await objectsOf(storage)).toEqual({ "d/.portwise.": "", e: "" });
});

it("creates and deletes files beside one that cannot be read", async () => {
  const storage = await storageWith({ "d/a": "" });
  const fs = fileSystemOn(storage);
  storage.simulate.failure({ on: "head", key: "d/a", code: "corrupt", times: Infinity });
  for (const name of ["b", "c"]) await fs.file(`d/${name}`).write("");
  await fs.file("d/b").delete();
  expect(await paths(fs.directory("d").files())).toEqual(["/d/a", "/d/c"]);
});
