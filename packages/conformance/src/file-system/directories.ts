import { expectEqual } from "../checks/expect.js";
import type { FileSystemRules } from "./fixture.js";
import { expectTree, pathsOf, plant } from "./inspect.js";

export const directoryRules: FileSystemRules = [
  {
    id: "directories/create",
    title: "Empty directories exist, and creating one makes its parents and harms nothing",
    async check({ fileSystem: fs }) {
      expectEqual([await fs.root.exists(), await fs.directory("a").exists()], [true, false]);
      await fs.directory("a/b").create();
      await fs.file("c/d/e").write("x");
      for (const path of ["a", "a/b", "c", "c/d", "/"]) {
        expectEqual(await fs.directory(path).exists(), true, `whether ${path} exists`);
        await fs.directory(path).create();
      }
      await expectTree(fs, { "a/b": null, "c/d/e": "x" });
    },
  },
  {
    id: "directories/live-handles",
    title: "A directory's handle sees at once what is done through others",
    async check({ fileSystem: fs }) {
      const directory = fs.directory("d");
      const look = async (): Promise<unknown[]> => [
        await directory.exists(),
        await pathsOf(directory.files()),
        await pathsOf(directory.directories()),
      ];
      expectEqual(await look(), [false, [], []]);
      await plant(fs, { "d/a": "1", "d/e": null });
      expectEqual(await look(), [true, ["/d/a"], ["/d/e"]]);
      await fs.directory("d").delete();
      expectEqual(await look(), [false, [], []]);
    },
  },
  {
    id: "directories/outlast-contents",
    title: "A directory stays when the last thing in it goes",
    async check({ fileSystem: fs }) {
      await plant(fs, { "a/x": "1", "b/c/x": "2", "d/x": "3", "e/x": "4", "e/y": "5" });
      await fs.file("a/x").delete();
      await fs.directory("b/c").delete();
      await fs.file("d/x").moveTo(fs.file("x"));
      await Promise.all([fs.file("e/x").delete(), fs.file("e/y").delete()]);
      await expectTree(fs, { a: null, b: null, d: null, e: null, x: "3" });
    },
  },
  {
    id: "directories/delete",
    title: "Deleting takes all that is inside, and nothing whose name merely starts the same",
    async check({ fileSystem: fs }) {
      const others = { "ab/x": "1", "a.txt": "2" };
      await plant(fs, { ...others, "a/.x": "3", "a/b/c": "4", "a/empty": null });
      await fs.directory("a").delete();
      await fs.file("a.t").delete();
      expectEqual([await fs.directory("a/empty").exists(), await fs.file("a/b/c").exists()], [false, false]);
      await expectTree(fs, others);
    },
  },
  {
    id: "directories/delete-root",
    title: "Deleting the root empties it, and can be reverted",
    async check({ fileSystem: fs }) {
      const tree = { a: "1", "b/c": "2", d: null };
      await plant(fs, tree);
      fs.savepoint();
      await fs.file("a").write("changed");
      await fs.root.delete();
      await expectTree(fs, {});
      expectEqual(await fs.root.exists(), true);
      await fs.revert();
      await expectTree(fs, tree);
    },
  },
  {
    id: "directories/list",
    title: "directories() gives a directory's own directories, in UTF-8 order",
    async check({ fileSystem: fs }) {
      await plant(fs, {
        "d/😀": null,
        "d/\uff5e": null,
        "d/a-b": null,
        "d/a/b/c": "1",
        "d/Z": null,
        "d/.x": null,
        "d/f": "2",
      });
      const listing = fs.directory("d").directories();
      expectEqual(await pathsOf(listing), ["/d/.x", "/d/Z", "/d/a", "/d/a-b", "/d/\uff5e", "/d/😀"]);
      expectEqual(await pathsOf(fs.directory("missing").directories()), []);
    },
  },
];
