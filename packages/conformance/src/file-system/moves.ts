import type { FsFile } from "@portwise/ports";
import { expectEqual, expectFailure } from "../checks/expect.js";
import { cloneOf, type FileSystemRules } from "./fixture.js";
import { expectTree, plant } from "./inspect.js";

export const moveRules: FileSystemRules = [
  {
    id: "moves/replace",
    title: "A move creates missing parents, replaces its target, and leaves both handles at their paths",
    async check({ fileSystem: fs }, context) {
      await plant(fs, { a: "1", b: "2", c: "a longer text" });
      const source = fs.file("a");
      await source.moveTo(fs.file("new/a"));
      await fs.file("b").moveTo(cloneOf(fs, context).file("c"));
      expectEqual([source.path, await source.exists()], ["/a", false]);
      await expectTree(fs, { "new/a": "1", c: "2" });
    },
  },
  {
    id: "moves/bytes",
    title: "A move keeps every byte, and an empty file moves as any other",
    async check({ fileSystem: fs }) {
      for (const bytes of [Uint8Array.of(0xef, 0xbb, 0xbf, 0x0d, 0x0a, 0xff, 0), new Uint8Array(0)]) {
        await fs.file("a").write(bytes);
        await fs.file("a").moveTo(fs.file("b"));
        expectEqual([await fs.file("a").exists(), await fs.file("b").readBytes()], [false, bytes]);
      }
    },
  },
  {
    id: "moves/same-file",
    title: "Moving a file onto itself loses nothing",
    async check({ fileSystem: fs }) {
      await fs.file("a").write("1");
      await fs.file("a").moveTo(fs.file("./a"));
      fs.savepoint();
      await fs.file("a").moveTo(fs.file("a"));
      await fs.commit();
      await expectTree(fs, { a: "1" });
    },
  },
  {
    id: "moves/case-only",
    title: "A move that changes only letter case renames the file, and can be reverted",
    async check({ fileSystem: fs }) {
      await fs.file("readme").write("1");
      await fs.file("readme").moveTo(fs.file("Readme"));
      fs.savepoint();
      await fs.file("Readme").moveTo(fs.file("README"));
      await expectTree(fs, { README: "1" });
      await fs.revert();
      await expectTree(fs, { Readme: "1" });
    },
  },
  {
    id: "moves/refused",
    title: "A move that is refused leaves its source and its target",
    async check({ fileSystem: fs }) {
      const tree = { a: "1", b: "2", empty: null };
      await plant(fs, tree);
      for (const to of ["b", "new/b", "missing"])
        await expectFailure(() => fs.file("missing").moveTo(fs.file(to)), "not-found");
      for (const to of ["empty", "b/c", "a/c"]) await expectFailure(() => fs.file("a").moveTo(fs.file(to)), "conflict");
      await expectFailure(() => fs.file("empty").moveTo(fs.file("c")), "conflict");
      for (const target of ["c", undefined, fs.directory("c")]) {
        await expectFailure(() => fs.file("a").moveTo(target as unknown as FsFile), "invalid-argument");
      }
      await expectTree(fs, tree);
    },
  },
];
