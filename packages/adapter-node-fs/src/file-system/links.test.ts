import { execFileSync } from "node:child_process";
import * as disk from "node:fs";
import { join } from "node:path";
import type { FileSystem } from "@portwise/ports";
import { diskTree } from "@portwise/rigs/disk-tree";
import { scratchFolder } from "@portwise/rigs/scratch";
import { beforeEach, describe, expect, it } from "vitest";
import { realFileSystem } from "./index.js";

let base: string;
let root: string;
let fs: FileSystem;

const at = (path: string) => join(root, path);
const text = (path: string) => disk.readFileSync(at(path), "utf8");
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

describe("links", () => {
  it("are read and written through, and stay links", async () => {
    put("d/a", "old");
    link("to-file", "d/a");
    link("to-folder", at("d"));
    link("dangling", "d/new");
    expect([await fs.file("to-file").readText(), await fs.file("dangling").exists()]).toEqual(["old", false]);
    await failsWith(fs.file("dangling").readText(), "not-found");
    const before = diskTree(root);
    fs.savepoint();
    for (const path of ["to-file", "to-folder/b", "dangling"]) await fs.file(path).write(path);
    expect([text("d/a"), text("d/b"), text("d/new")]).toEqual(["to-file", "to-folder/b", "dangling"]);
    expect(disk.readlinkSync(at("to-file"))).toBe("d/a");
    expect(fs.changes().map(({ path }) => path)).toEqual(["/d/a", "/d/b", "/d/new"]);
    await fs.revert();
    expect(diskTree(root)).toEqual(before);
  });

  it("are listed as what they lead to, and ** does not enter them", async () => {
    put("d/a", "1");
    for (const [path, target] of Object.entries({ f: "d/a", l: "d", "d/up": "..", gone: "x", out: base, loop: "loop" }))
      link(path, target);
    expect(await paths(fs.root.files("**"))).toEqual(["/d/a", "/f"]);
    expect(await paths(fs.root.files("l/*"))).toEqual(["/l/a"]);
    expect(await paths(fs.root.directories())).toEqual(["/d", "/l"]);
    await failsWith(fs.file("loop").readText(), "conflict");
  });

  it.each([true, false])("are deleted as themselves (under a savepoint: %s)", async (recording) => {
    put("../outside/a", "1");
    put("kept/a", "2");
    put("d/x", "3");
    const links = {
      "d/out": "../../outside",
      "d/in": "../kept",
      out: "../outside",
      in: "kept",
      file: "kept/a",
      gone: "x",
    };
    for (const [path, target] of Object.entries(links)) link(path, target);
    if (recording) fs.savepoint();
    for (const path of ["d", "out", "in"]) await fs.directory(path).delete();
    for (const path of ["file", "gone"]) await fs.file(path).delete();
    await fs.commit();
    expect(Object.keys(diskTree(base))).toEqual(["outside", "outside/a", "root", "root/kept", "root/kept/a"]);
  });

  it("lead nowhere outside the root", async () => {
    put("../root-2/secret", "secret");
    put("a", "1");
    const links = {
      folder: "../root-2",
      file: join(base, "root-2/secret"),
      dangling: "../new",
      detour: "x/../folder/new",
    };
    for (const [path, target] of Object.entries(links)) link(path, target);
    const before = diskTree(base);
    for (const path of ["folder/secret", "folder/new", "file", "dangling"]) {
      await failsWith(fs.file(path).readText(), "permission-denied");
      await failsWith(fs.file(path).exists(), "permission-denied");
      await failsWith(fs.file(path).write("x"), "permission-denied");
    }
    await failsWith(fs.file("detour").write("x"), "conflict");
    await failsWith(fs.file("folder/secret").delete(), "permission-denied");
    await failsWith(fs.directory("folder/new").create(), "permission-denied");
    await failsWith(fs.file("folder/secret").moveTo(fs.file("b")), "permission-denied");
    await failsWith(fs.file("a").moveTo(fs.file("folder/a")), "permission-denied");
    await failsWith(paths(fs.directory("folder").files()), "permission-denied");
    expect(diskTree(base)).toEqual(before);
  });

  it("that a loop puts on the way of its own listing lead nowhere outside the root", async () => {
    for (const path of ["d/a", "d/e/b", "../outside/e/secret"]) put(path, "1");
    const found = [];
    for await (const { path } of fs.root.files("**")) {
      if (found.push(path) > 1) continue;
      disk.renameSync(at("d"), at("../moved"));
      link("d", "../outside");
    }
    expect(found).toEqual(["/d/a"]);
  });

  it("are checked anew by each call, however soon it follows", async () => {
    for (const path of ["d/e/a", "../outside/e/a"]) put(path, "1");
    expect([await fs.file("d/e/a").readText(), await paths(fs.directory("d/e").files())]).toEqual(["1", ["/d/e/a"]]);
    disk.rmSync(at("d"), { recursive: true });
    link("d", "../outside");
    await failsWith(fs.file("d/e/a").readText(), "permission-denied");
    await failsWith(paths(fs.directory("d/e").files()), "permission-denied");
  });

  it("do not reach undo data, and do not take it outside", async () => {
    put("a", "old");
    link("self", ".");
    fs.savepoint();
    await fs.file("a").write("new");
    expect(await paths(fs.directory("self").directories())).toEqual(["/self/self"]);
    await failsWith(fs.directory("self/.portwise").delete(), "permission-denied");
    await fs.revert();
    link(".portwise", "..");
    fs.savepoint();
    await failsWith(fs.file("a").write("new"), "conflict");
    await fs.revert();
    expect([text("a"), disk.readdirSync(base)]).toEqual(["old", ["root"]]);
  });

  it("move as themselves, and never replace the file that they lead to", async () => {
    put("a", "1");
    link("l", "a");
    link("here", ".");
    await fs.file("l").moveTo(fs.file("a"));
    await fs.file("here/a").moveTo(fs.file("a"));
    await fs.file("l").moveTo(fs.file("m"));
    disk.linkSync(at("a"), at("hard"));
    await fs.file("hard").moveTo(fs.file("a"));
    expect(diskTree(root)).toEqual({ a: "644 1", here: "link to .", m: "link to a" });
  });

  it("that another puts on a changed path are not followed by revert", async () => {
    put("d/a", "old");
    put("../outside/a", "theirs");
    fs.savepoint();
    await fs.file("d/a").delete();
    disk.rmdirSync(at("d"));
    link("d", "../outside");
    await failsWith(fs.revert(), "conflict");
    expect(text("../outside/a")).toBe("theirs");
  });
});

it("lists a directory in which a link leads into a folder that the user may not enter", () => {
  put("a", "1");
  const locked = join(base, "locked");
  disk.mkdirSync(locked, { mode: 0 });
  link("link", join(locked, "x"));
  disk.chmodSync(base, 0o755);
  const script = `
    const { realFileSystem } = await import("@portwise/adapter-node-fs");
    if (process.getuid() === 0) process.setuid(65534);
    for await (const file of realFileSystem({ root: process.argv[1] }).root.files()) console.log(file.path);`;
  try {
    const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", script, root], options)).toBe("/a\n");
  } finally {
    disk.chmodSync(locked, 0o700);
  }
});
