import { spawn } from "node:child_process";
import { once } from "node:events";
import * as disk from "node:fs";
import { join } from "node:path";
import { diskTree } from "@portwise/rigs/disk-tree";
import { scratchFolder } from "@portwise/rigs/scratch";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import { realFileSystem } from "./index.js";

let root: string;

const hidden = () => join(root, ".portwise");
const uses = () => disk.readdirSync(hidden()).map((name) => name.split("-")[0]);

beforeEach(async () => {
  const scratch = await scratchFolder();
  root = scratch.path;
  disk.writeFileSync(join(root, "a"), "old");
  return scratch.remove;
});

/** Starts a process that holds undo data, a temp directory and half an upload. Gives the function that kills it. */
async function busyProcess() {
  const script = `
    const { realFileSystem } = await import("@portwise/adapter-node-fs");
    const fs = realFileSystem({ root: process.argv[1], durability: "relaxed" });
    await (await fs.tempDirectory()).file("d/scratch").write("1");
    fs.savepoint();
    await fs.file("a").write("new");
    await fs.file("long").write((async function* () {
      yield new Uint8Array(2 * 1024 ** 2);
      console.log("busy");
      yield* process.stdin;
    })());`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", script, root], {
    cwd: import.meta.dirname,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const kill = async () => {
    child.kill("SIGKILL");
    await exited;
  };
  onTestFinished(kill);
  await once(child.stdout, "data");
  return kill;
}

async function changeAsAnotherClient() {
  const fs = realFileSystem({ root, durability: "relaxed" });
  await fs.file("b").write("later");
  await fs.close();
}

it("sweeps up after a process at the first change once it is dead, and keeps what it changed", async () => {
  const kill = await busyProcess();
  const held = diskTree(hidden());
  expect(uses()).toEqual(["lease", "temp", "undo", "upload"]);
  await changeAsAnotherClient();
  expect(diskTree(hidden())).toEqual(held);
  await kill();
  expect(await realFileSystem({ root }).file("a").readText()).toBe("new");
  expect(diskTree(hidden())).toEqual(held);
  await changeAsAnotherClient();
  expect(diskTree(root)).toEqual({ a: "644 new", b: "644 later" });
});

it("leaves the data of a live client in the same process, beside a dead one's", async () => {
  const live = realFileSystem({ root });
  // Takes the lease and gives it up once, so that it has to be taken anew.
  await live.transaction((view) => view.file("a").write("rewritten"));
  const temp = (await live.tempDirectory()).file("a");
  await temp.write("scratch");
  disk.writeFileSync(join(root, "c"), "old");
  live.savepoint();
  await live.file("c").delete();
  await (await busyProcess())();
  await changeAsAnotherClient();
  expect(uses()).toEqual(["lease", "temp", "undo"]);
  expect(await temp.readText()).toBe("scratch");
  await live.close();
  expect(diskTree(root)).toEqual({ a: "644 new", b: "644 later", c: "644 old" });
});

it.each(["deleted", "replaced by a copy"])("leaves a live client's data when its lease file is %s", async (how) => {
  const live = realFileSystem({ root });
  live.savepoint();
  await live.file("a").write("new");
  const lease = join(hidden(), disk.readdirSync(hidden())[0] as string);
  disk.rmSync(lease);
  if (how !== "deleted") disk.writeFileSync(lease, "");
  await changeAsAnotherClient();
  await live.close();
  expect(diskTree(root)).toEqual({ a: "644 old", b: "644 later" });
});

it("follows no link, and leaves what else lies in .portwise", async () => {
  await (await busyProcess())();
  disk.mkdirSync(join(root, "d"));
  disk.writeFileSync(join(root, "d/a"), "1");
  const temp = disk.readdirSync(hidden()).find((name) => name.startsWith("temp-"));
  disk.symlinkSync("../../d", join(hidden(), `${temp}/link`));
  disk.symlinkSync("../d", join(hidden(), `${temp}f`));
  disk.mkdirSync(join(hidden(), "records"));
  await changeAsAnotherClient();
  expect([uses(), diskTree(join(root, "d"))]).toEqual([["records", "temp"], { a: "644 1" }]);
});
