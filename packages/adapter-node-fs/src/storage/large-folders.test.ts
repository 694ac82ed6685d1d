import { mkdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compareUtf8, type ListOptions } from "@portwise/ports";
import { diskFaults } from "@portwise/rigs/disk-faults";
import { expect, it } from "vitest";
import { all, client, freshStore, plant } from "../../test/stores.js";
import { stampsFolders } from "./folder-cache.js";

/** A store with a folder that is read in several batches, and has been left alone for long enough to be kept. */
async function largeFolder() {
  const { root, storage } = await freshStore();
  const names = Array.from({ length: 2500 }, (_, i) => `file-with-a-long-name-${i}`);
  const keys = [...names, "a-b", "a/1", "a/2/3", "a0", "\uff5e", "\u{1f600}", "z/z"].map((name) => `d/${name}`);
  mkdirSync(join(root, "d"));
  for (const key of keys) plant(root, key, "");
  const folder = join(root, "d");
  async function settle(): Promise<void> {
    await all(storage.keys({ prefix: "d/", limit: 1 }));
    const seenAt = performance.now();
    await expect.poll(() => performance.now() - seenAt, { interval: 10 }).toBeGreaterThan(60);
    await all(storage.keys({ prefix: "d/", limit: 1 }));
  }
  await settle();
  return { root, folder, storage, settle, keys: keys.sort(compareUtf8) };
}

it("gives the same part of a large folder from the disk and from memory", async () => {
  const { root, storage, keys } = await largeFolder();
  const prefixes = ["", "d", "d/", "d/a", "d/a/", "d/file-with-a-long-name-24", "d/g", "d/\uff5e", "d/\u{1f600}"];
  const afters = ["", "c", "d/a", "d/a/1", "d/a/2/3", "d/file-with-a-long-name-2400", "d/\uff5e", "e"];
  for (const prefix of prefixes) {
    for (const after of afters) {
      const wanted = keys.filter((key) => key.startsWith(prefix) && compareUtf8(key, after) > 0);
      expect(await all(storage.keys({ prefix, after })), `${prefix} after ${after}`).toEqual(wanted);
    }
  }
  expect(await all(client(root).keys())).toEqual(keys);
  const level = await all(storage.browse({ prefix: "d/", limit: 4 }));
  expect(level.map(({ key }) => key)).toEqual(["d/a-b", "d/a/", "d/a0", "d/file-with-a-long-name-0"]);
});

it("pages through an unchanged folder without reading it again", async (context) => {
  const { root, storage, keys } = await largeFolder();
  const faults = stampsFolders(root) ? await diskFaults(root, { call: "readdir" }) : undefined;
  const fault = (faults ?? context.skip("NOT RUN: it needs disk faults, and a disk that stamps folders.")).refuse(0);
  context.onTestFinished(() => void fault.end());
  const paged: string[] = [];
  const page = (): ListOptions => ({ prefix: "d/f", after: paged.at(-1) ?? "", limit: 700 });
  for (let count = 0; count < 4; count++) paged.push(...(await all(storage.keys(page()))));
  expect(paged).toEqual(keys.filter((key) => key.startsWith("d/f")));
});

it("shows each change of another program in the very next listing", async () => {
  const { folder, storage, settle } = await largeFolder();
  const [first, second] = [join(folder, "new-1"), join(folder, "new-2")];
  const changes: [change: () => void, keys: string[]][] = [
    [() => writeFileSync(first, ""), ["d/new-1"]],
    [() => renameSync(first, second), ["d/new-2"]],
    [() => rmSync(second), []],
    [() => mkdirSync(first), []],
    [() => writeFileSync(join(first, "a"), ""), ["d/new-1/a"]],
  ];
  for (const [change, keys] of changes) {
    // As rsync does, the program leaves the folder's mtime as it was.
    const keepMtime = (): void => utimesSync(folder, 1000.5005, 1000.5005);
    keepMtime();
    await settle();
    const { mtimeMs } = statSync(folder);
    change();
    keepMtime();
    expect(statSync(folder).mtimeMs).toBe(mtimeMs);
    expect(await all(storage.keys({ prefix: "d/new" }))).toEqual(keys);
  }
});
