import { execFileSync } from "node:child_process";
import * as disk from "node:fs";
import { join } from "node:path";
import type { FileSystem } from "@portwise/ports";
import { diskFaults } from "@portwise/rigs/disk-faults";
import { diskTree } from "@portwise/rigs/disk-tree";
import { scratchFolder } from "@portwise/rigs/scratch";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { realFileSystem } from "./index.js";

let base: string;
let root: string;
let fs: FileSystem;

const at = (path: string) => join(root, path);
const text = (path: string) => disk.readFileSync(at(path), "utf8");
const modeOf = (path: string) => disk.lstatSync(at(path)).mode & 0o7777;
const link = (path: string, target: string) => disk.symlinkSync(target, at(path));
const failsWith = (call: Promise<unknown>, code: string) => expect(call).rejects.toMatchObject({ code });

function put(path: string, content: string, mode = 0o644) {
  disk.mkdirSync(join(at(path), ".."), { recursive: true });
  disk.writeFileSync(at(path), content);
  disk.chmodSync(at(path), mode);
}

async function paths(handles: AsyncIterable<{ path: string }>) {
  const found = [];
  for await (const { path } of handles) found.push(path);
  return found;
}

async function* long() {
  for (let i = 0; i < 3; i++) yield new Uint8Array(1024 ** 2);
}

beforeEach(async () => {
  const scratch = await scratchFolder();
  base = scratch.path;
  root = join(base, "root");
  disk.mkdirSync(root);
  fs = realFileSystem({ root });
  return async () => {
    await fs.close();
    await scratch.remove();
  };
});

describe("reading", () => {
  it.each([0, 1, 65_536, 65_537])("gives all %i bytes of a file, in a buffer of their own", async (size) => {
    put("d/a", "x".repeat(size));
    const bytes = await fs.file("d/a").readBytes();
    expect([Buffer.from(bytes).toString(), bytes.buffer.byteLength]).toEqual([text("d/a"), size]);
  });

  it.each([
    ["reads", () => fs.file("d/a").readText()],
    ["listings", () => paths(fs.root.files("**"))],
  ])("lets timers run during a loop of %s", async (_, read) => {
    put("d/a", "1");
    await read();
    const timer = { hasRun: false };
    setTimeout(() => Object.assign(timer, { hasRun: true }), 1);
    for (let count = 0; count < 20_000 && !timer.hasRun; count++) await read();
    expect(timer.hasRun).toBe(true);
  });

  it("goes on while the application's timers are fake", () => {
    put("a", "1");
    const script = `
      globalThis.setImmediate = require("node:timers").setImmediate = () => {};
      require("node:module").syncBuiltinESMExports();
      import("@portwise/adapter-node-fs").then(async ({ realFileSystem }) => {
        const file = realFileSystem({ root: process.argv[1] }).file("a");
        for (let count = 0; count < 1000; count++) await file.readText();
        console.log("done");
      });`;
    const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
    expect(execFileSync(process.execPath, ["-e", script, root], options)).toBe("done\n");
  });
});

describe("modes", () => {
  it("are kept by a write, a long stream and a move", async () => {
    put("run", "old", 0o751);
    await fs.file("run").write("new");
    expect(modeOf("run")).toBe(0o751);
    await fs.file("run").write(long());
    await fs.file("run").moveTo(fs.file("bin/run"));
    expect(modeOf("bin/run")).toBe(0o751);
    expect(disk.readdirSync(root)).toEqual(["bin"]);
  });

  it("survive a delete and revert, with links, times and the very same inodes", async () => {
    put("d/private/run", "1", 0o755);
    put("a", "2", 0o400);
    disk.chmodSync(at("d/private"), 0o700);
    link("d/dangling", "nowhere");
    const identity = () =>
      ["d/private/run", "a"].map((path) => [disk.statSync(at(path)).ino, disk.statSync(at(path)).mtimeMs]);
    const before = [diskTree(root), identity()];
    fs.savepoint();
    await fs.file("a").write("changed");
    await fs.directory("d").delete();
    const undo = disk.readdirSync(at(".portwise")).find((name) => name.startsWith("undo-"));
    expect(modeOf(`.portwise/${undo}`)).toBe(0o700);
    await fs.revert();
    expect([diskTree(root), identity()]).toEqual(before);
  });

  it("that are set on a file after it was written do not keep a revert from it", async () => {
    put("replaced", "old");
    const before = diskTree(root);
    fs.savepoint();
    for (const path of ["replaced", "bin/new", "replaced"]) {
      await fs.file(path).write("#!/bin/sh");
      disk.chmodSync(at(path), 0o755);
    }
    await fs.revert();
    expect(diskTree(root)).toEqual(before);
  });

  it("come back to a folder that another has made anew", async () => {
    put("d/a", "1");
    disk.chmodSync(at("d"), 0o700);
    fs.savepoint();
    await fs.directory("d").delete();
    put("d/theirs", "2");
    await fs.revert();
    expect(diskTree(root)).toEqual({ d: "700 folder", "d/a": "644 1", "d/theirs": "644 2" });
  });
});

describe("the root", () => {
  it("may be a link, which deleting the root leaves", async () => {
    disk.symlinkSync("root", join(base, "alias"));
    put("a", "1");
    link("absolute", join(base, "alias/a"));
    const aliased = realFileSystem({ root: join(base, "alias") });
    expect(await aliased.file("absolute").readText()).toBe("1");
    await aliased.root.delete();
    expect(Object.keys(diskTree(base))).toEqual(["alias", "root"]);
  });

  it("may be missing: reading leaves it so, a write creates it, and a revert takes it away", async () => {
    const fresh = realFileSystem({ root: at("new/app") });
    expect([await paths(fresh.root.files("**")), await fresh.file("a").exists()]).toEqual([[], false]);
    fresh.savepoint();
    await Promise.all(["a", "d/b", "d/c"].map((path) => fresh.file(path).write("1")));
    await fresh.file("a").delete();
    await fresh.revert();
    expect(diskTree(root)).toEqual({});
    await fresh.root.create();
    expect(Object.keys(diskTree(root))).toEqual(["new", "new/app"]);
  });

  it("goes with a failed transaction that created it, although a temp directory lay in it", async () => {
    const failed = realFileSystem({ root: at("new/app") }).transaction(async (view) => {
      const download = (await view.tempDirectory()).file("download");
      await download.write("1");
      await download.moveTo(view.file("bin/tool"));
      await view.file("missing").readText();
    });
    await failsWith(failed, "not-found");
    expect(diskTree(root)).toEqual({});
  });

  it("must be a folder, named by a string", async () => {
    put("file", "1");
    await failsWith(
      realFileSystem({ root: at("file") })
        .file("a")
        .write("1"),
      "conflict",
    );
    for (const options of [undefined, {}, { root: "" }, { root: 7 }, { root, durability: "none" }]) {
      expect(() => realFileSystem(options as never)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
    }
  });
});

describe("other programs", () => {
  it("keep an edit in place that comes right after our write", async () => {
    for (let i = 0; i < 20; i++) {
      const quick = realFileSystem({ root, durability: "relaxed" });
      quick.savepoint();
      await quick.file("a").write("ours");
      disk.writeFileSync(at("a"), "them");
      await failsWith(quick.revert(), "conflict");
      expect(text("a")).toBe("them");
    }
  });

  it("cannot spoil the undo data by editing a moved file", async () => {
    put("from", "old");
    fs.savepoint();
    await fs.file("from").moveTo(fs.file("to"));
    disk.appendFileSync(at("to"), " and theirs");
    await failsWith(fs.revert(), "conflict");
    expect(diskTree(root)).toEqual({ from: "644 old", to: "644 old and theirs" });
  });

  it("may have made names that we would not, and special files", async () => {
    put("d/a:b", "1");
    disk.writeFileSync(Buffer.concat([Buffer.from(at("d/")), Buffer.of(0xff)]), "not UTF-8");
    execFileSync("mkfifo", [at("pipe")]);
    await fs.file("d/a:b").write("2");
    expect([text("d/a:b"), await paths(fs.root.files())]).toEqual(["2", []]);
    await failsWith(fs.file("pipe").readText(), "conflict");
    await fs.root.delete();
    expect(diskTree(root)).toEqual({});
  });

  it("that delete the undo data make revert fail, and commit still ends the savepoint", async () => {
    put("a", "old");
    fs.savepoint();
    await fs.file("a").write("new");
    disk.rmSync(at(".portwise"), { recursive: true });
    await failsWith(fs.revert(), "corrupt");
    await fs.commit();
    expect(diskTree(root)).toEqual({ a: "644 new" });
  });
});

it("keeps one copy of a file however often it is rewritten, and none after commit", async () => {
  put("a", "old");
  fs.savepoint();
  for (let i = 0; i < 5; i++) await fs.file("a").write(`${i}`);
  const backups = Object.entries(diskTree(at(".portwise"))).filter(([path]) => path.endsWith(".old"));
  expect(backups.map(([, file]) => file)).toEqual(["644 old"]);
  await fs.commit();
  expect(diskTree(root)).toEqual({ a: "644 4" });
});

it("refuses to read more than 1 GiB into memory", async () => {
  put("sparse", "");
  disk.truncateSync(at("sparse"), 1024 ** 3 + 1);
  await failsWith(fs.file("sparse").readBytes(), "too-large");
});

it("reverts a transaction that has filled the disk", async ({ skip }) => {
  const faults = await diskFaults(root, { call: "write", code: "ENOSPC" });
  if (!faults) return skip("System calls cannot be made to fail here.");
  put("a", "old");
  put("d/b", "old");
  const before = diskTree(root);
  const failed = fs.transaction(async (view) => {
    await view.file("a").write("new");
    await view.directory("d").moveTo(view.directory("e"));
    const fault = faults.refuse(0);
    onTestFinished(() => void fault.end());
    await view.file("c").write("new");
  });
  await expect(failed).rejects.toMatchObject({ code: "full", outcomeUnknown: false });
  expect(diskTree(root)).toEqual(before);
});
