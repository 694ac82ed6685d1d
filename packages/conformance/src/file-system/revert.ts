import type { FileSystem } from "@portwise/ports";
import { collect, nextTurn } from "../checks/collect.js";
import { expectEqual, expectFailure } from "../checks/expect.js";
import { inChunks, mib, noise, utf8 } from "../storage/samples.js";
import type { FileSystemRules } from "./fixture.js";
import { expectChanges, expectTree, heldBody, plant, type Tree } from "./inspect.js";

/** The rule that `change`, made under a savepoint, can be undone. */
function undoes(
  id: string,
  title: string,
  tree: Tree,
  change: (fs: FileSystem) => Promise<unknown>,
): FileSystemRules[number] {
  return {
    id,
    title,
    async check({ fileSystem: fs }) {
      await plant(fs, tree);
      fs.savepoint();
      await change(fs);
      await fs.revert();
      await expectTree(fs, tree, "the tree after revert (null is an empty directory)");
    },
  };
}

export const revertRules: FileSystemRules = [
  undoes(
    "revert/files",
    "Revert restores changed and deleted files, and removes new ones",
    { a: "1", b: "2", c: "" },
    async (fs) => {
      await plant(fs, { a: "changed", c: "filled", d: "new" });
      await fs.file("b").delete();
      await expectTree(
        fs,
        { a: "changed", c: "filled", d: "new" },
        "the tree under a savepoint, which shows no undo data",
      );
    },
  ),
  undoes(
    "revert/first-state",
    "Revert goes back to the savepoint, however often a file changed",
    { a: "1" },
    async (fs) => {
      await fs.file("a").write("2");
      fs.savepoint();
      await fs.file("a").write("3");
      await fs.file("a").delete();
      await fs.file("a").write("4");
    },
  ),
  undoes(
    "revert/trees",
    "Revert restores a deleted tree, empty directories included",
    { "d/.a": "1", "d/e/b": "2", "d/empty": null },
    async (fs) => {
      await plant(fs, { "d/e/b": "changed", "d/c": "new" });
      await fs.directory("d").delete();
      await fs.file("d/e/b").write("again");
    },
  ),
  undoes(
    "revert/parents",
    "Revert removes the directories that were created, and only those",
    { old: null, kept: null },
    async (fs) => {
      await plant(fs, { "old/new/a": "1", "x/y": null, kept: null });
    },
  ),
  undoes(
    "revert/swaps",
    "Revert undoes a file's becoming a directory, and the reverse",
    { a: "1", "d/b": "2" },
    async (fs) => {
      await fs.file("a").delete();
      await fs.file("a/x").write("3");
      await fs.directory("d").delete();
      await fs.file("d").write("4");
    },
  ),
  undoes(
    "revert/moves",
    "Revert brings back a moved file and the one that it replaced",
    { a: "1", b: "2", c: "3" },
    async (fs) => {
      await fs.file("a").moveTo(fs.file("new/a"));
      await fs.file("b").moveTo(fs.file("a"));
      await fs.file("new/a").moveTo(fs.file("c"));
      await fs.file("c").write("changed");
    },
  ),
  undoes(
    "revert/found-handles",
    "Changes are recorded also through handles that a listing or a parent gave",
    { a: "1", "d/b": "2", "e/c": "3" },
    async (fs) => {
      for (const file of await collect(fs.root.files())) await file.write("changed");
      await fs.file("d/b").parent.file("new").write("4");
      for (const directory of (await collect(fs.root.directories())).slice(1)) await directory.delete();
    },
  ),
  undoes("revert/failed-calls", "Calls that failed are no changes", { a: "1", d: null }, async (fs) => {
    await expectFailure(() => fs.file("d").write("x"), "conflict");
    await expectFailure(() => fs.file("new/a:b").write("x"), "invalid-argument");
    await expectFailure(() => fs.file("missing").moveTo(fs.file("a")), "not-found");
    expectChanges(fs, []);
  }),
  undoes("revert/concurrent", "Revert undoes changes that were made at once", { a: "1", "d/b": "2" }, (fs) =>
    Promise.all([
      ...["a", "a", "a", "new/x", "new/y", "new/z", "d/b"].map((path, i) => fs.file(path).write(`write ${i}`)),
      fs.directory("d").delete(),
    ]),
  ),
  {
    id: "revert/bytes",
    title: "Revert restores bytes that are no text, and undoes a long stream",
    async check({ fileSystem: fs }) {
      const bytes = Uint8Array.of(0xef, 0xbb, 0xbf, ...noise(300));
      await Promise.all([fs.file("a").write(bytes), fs.file("b").write(bytes)]);
      fs.savepoint();
      await fs.file("a").write(inChunks(noise(mib + 1), mib));
      await fs.file("b").delete();
      await fs.revert();
      expectEqual([await fs.file("a").readBytes(), await fs.file("b").readBytes()], [bytes, bytes]);
    },
  },
  {
    id: "revert/in-flight",
    title: "Revert undoes a write that was called for before it, and keeps one called for after it",
    async check({ fileSystem: fs }) {
      await fs.file("a").write("old");
      fs.savepoint();
      const { body, release } = heldBody(utf8("first"), utf8("second"));
      const calls = [fs.file("a").write(body), fs.file("b").write("before"), fs.revert(), fs.file("c").write("after")];
      await Promise.all([...calls, nextTurn().then(release.open)]);
      await expectTree(fs, { a: "old", c: "after" });
    },
  },
  {
    id: "revert/call-order",
    title: "Under a savepoint, changes to one path take effect in the order of their calls",
    async check({ fileSystem: fs }) {
      const file = fs.file("a");
      fs.savepoint();
      const calls = [];
      for (let i = 0; i < 8; i++) calls.push(file.write(`${i}`), file.moveTo(fs.file(`moved-${i}`)));
      await Promise.all(calls);
      await expectTree(fs, Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`moved-${i}`, `${i}`])));
    },
  },
  {
    id: "revert/stops",
    title: "Commit and revert stop recording, and do nothing without a savepoint",
    async check({ fileSystem: fs }) {
      for (const ending of ["commit", "revert"] as const) {
        fs.savepoint();
        await fs.file(`before-${ending}`).write("1");
        await fs[ending]();
        await fs.file(`after-${ending}`).write("2");
        expectChanges(fs, []);
        await fs.revert();
        await fs.commit();
      }
      await expectTree(fs, { "before-commit": "1", "after-commit": "2", "after-revert": "2" });
    },
  },
  {
    id: "revert/next-savepoint",
    title: "A later savepoint starts from what was committed",
    async check({ fileSystem: fs }) {
      await plant(fs, { a: "1", "d/b": "2" });
      fs.savepoint();
      await fs.file("a").write("committed");
      await fs.directory("d").delete();
      await fs.commit();
      fs.savepoint();
      await fs.file("a").write("reverted");
      await fs.revert();
      await expectTree(fs, { a: "committed" });
    },
  },
];
