import { chmodSync, linkSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Fault, memoryFileSystem, memoryStorage } from "@portwise/adapter-memory";
import { realFileSystem } from "@portwise/adapter-node-fs";
import { type FileSystem, isPortError } from "@portwise/ports";
import { diskTree } from "@portwise/rigs/disk-tree";
import { scratchFolder } from "@portwise/rigs/scratch";
import { fileSystemOn } from "@portwise/toolkit";
import fc from "fast-check";
import { expect, it } from "vitest";

type Change =
  | ["write", string, string]
  | ["move", string, string]
  | ["create" | "deleteFile" | "deleteDirectory", string]
  | ["atOnce" | "committed" | "thrown", Change[]];

const files = { a: "1", "d/a": "2", "d/e/a": "3", "d/e/b": "4", "b/only": "5" };
const path = fc.constantFrom(
  "a",
  "A",
  "b",
  "b/only",
  "d",
  "D/a",
  "d/a",
  "d/e",
  "d/e/a",
  "a/n",
  "n/n",
  "to-a",
  "to-d/a",
  "to-d",
  "dangling",
  "twin",
  "empty/n",
);
const single = fc.oneof(
  fc.tuple(fc.constant("write"), path, fc.constantFrom("x", "y", "1")),
  fc.tuple(fc.constant("move"), path, path),
  fc.tuple(fc.constantFrom("create", "deleteFile", "deleteDirectory"), path),
);
const group = (inner: fc.Arbitrary<unknown>) =>
  fc.tuple(fc.constantFrom("atOnce", "committed", "thrown"), fc.array(inner, { maxLength: 4 }));
const programs = fc.array(fc.oneof(single, single, group(single), group(fc.oneof(single, group(single)))), {
  maxLength: 16,
  size: "max",
}) as fc.Arbitrary<Change[]>;

const thrown = new Error("The work failed.");

/** A change may be refused, as a write onto a directory is. It must be undone or without effect all the same. */
async function apply(fs: FileSystem, change: Change): Promise<void> {
  try {
    if (change[0] === "write") await fs.file(change[1]).write(change[2]);
    else if (change[0] === "move") await fs.file(change[1]).moveTo(fs.file(change[2]));
    else if (change[0] === "create") await fs.directory(change[1]).create();
    else if (change[0] === "deleteFile") await fs.file(change[1]).delete();
    else if (change[0] === "deleteDirectory") await fs.directory(change[1]).delete();
    else {
      const [how, changes] = change as [string, Change[]];
      // Transactions that overlap on one path are each other's "others", so only single changes run at once.
      if (how === "atOnce") {
        await Promise.all(changes.filter(([, subject]) => !Array.isArray(subject)).map((each) => apply(fs, each)));
      } else {
        await fs.transaction(async (view) => {
          for (const each of changes) await apply(view, each);
          if (how === "thrown") throw thrown;
        });
      }
    }
  } catch (error) {
    if (error !== thrown && !isPortError(error)) throw error;
  }
}

async function changeAndRevert(fs: FileSystem, program: readonly Change[]): Promise<void> {
  fs.savepoint();
  for (const change of program) await apply(fs, change);
  for (let attempt = 1; ; attempt++) {
    try {
      return await fs.revert();
    } catch (error) {
      if (!isPortError(error, "unavailable") || attempt === 100) throw error;
    }
  }
}

const faults = fc.array(
  fc.tuple(fc.nat(40), fc.constantFrom("before", "lost request", "lost reply"), fc.integer({ min: 1, max: 2 })),
  { maxLength: 8 },
);

/** Each fault lets a number of trips pass, and then strikes. */
function arm(simulate: { failure(fault: Fault<unknown>): void }, plan: readonly (readonly [number, string, number])[]) {
  let passes = 0;
  for (const [gap, kind, times] of plan) {
    passes += gap;
    let left = passes;
    const [afterApplying, outcomeUnknown] = [kind === "lost reply", kind === "lost request"];
    simulate.failure({ code: "unavailable", key: () => left-- <= 0, times, afterApplying, outcomeUnknown });
  }
}

const seed = 1;

it.each([true, false])("gives back the tree in memory, through faults (case-sensitive: %s)", (caseSensitive) =>
  fc.assert(
    fc.asyncProperty(programs, faults, async (program, plan) => {
      const start = { ...files, empty: {} };
      const fs = memoryFileSystem({ files: start, caseSensitive });
      arm(fs.simulate, plan);
      await changeAndRevert(fs, program);
      expect(fs.simulate.dump()).toEqual(start);
    }),
    { seed, numRuns: 200 },
  ),
);

it("gives back the objects of a storage, through faults", () =>
  fc.assert(
    fc.asyncProperty(programs, faults, async (program, plan) => {
      const storage = memoryStorage();
      const start = { ...files, "empty/.portwise.": "" };
      for (const [key, text] of Object.entries(start)) await storage.put(key, text);
      const fs = fileSystemOn(storage);
      arm(storage.simulate, plan);
      await changeAndRevert(fs, program);
      storage.simulate.reset();
      await fs.close();
      const objects: Record<string, string | undefined> = {};
      for await (const key of storage.keys()) objects[key] = (await storage.get(key))?.text();
      // A fault can leave a marker in a directory that does not need one.
      if (plan.length > 0) for (const folder of ["b", "d", "d/e"]) delete objects[`${folder}/.portwise.`];
      expect(objects).toEqual(start);
    }),
    { seed, numRuns: 150 },
  ));

it("gives back the tree on disk, with its links and modes", () =>
  fc.assert(
    fc.asyncProperty(programs, async (program) => {
      const { path: root, remove } = await scratchFolder();
      try {
        for (const folder of ["d/e", "b", "empty"]) mkdirSync(join(root, folder), { recursive: true });
        for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
        for (const [name, target] of Object.entries({ "to-a": "a", "to-d": "d", dangling: "n/n", "d/e/up": ".." })) {
          symlinkSync(target, join(root, name));
        }
        linkSync(join(root, "a"), join(root, "twin"));
        chmodSync(join(root, "d/a"), 0o751);
        chmodSync(join(root, "d/e"), 0o700);
        const start = diskTree(root);
        await changeAndRevert(realFileSystem({ root, durability: "relaxed" }), program);
        expect(diskTree(root)).toEqual(start);
      } finally {
        await remove();
      }
    }),
    { seed, numRuns: 30 },
  ));
