import type { FileSystemRules } from "./fixture.js";
import { expectChanges, plant } from "./inspect.js";

export const changeRules: FileSystemRules = [
  {
    id: "changes/kinds",
    title: "changes() lists what was created, modified and deleted since the savepoint, in path order",
    async check({ fileSystem: fs }) {
      await plant(fs, { a: "1", c: "2", from: "3", untouched: "4" });
      expectChanges(fs, []);
      fs.savepoint();
      await fs.file("c").write("changed");
      await fs.file("from").moveTo(fs.file("to"));
      await fs.file("b").write("new");
      await fs.file("a").delete();
      await fs.file("untouched").readText();
      expectChanges(fs, ["deleted /a", "created /b", "modified /c", "deleted /from", "created /to"]);
    },
  },
  {
    id: "changes/order",
    title: "changes() is in the UTF-8 order of whole paths",
    async check({ fileSystem: fs }) {
      const paths = ["B", "a-b", "a/b", "a0", "\uff5e", "😀"];
      fs.savepoint();
      await plant(fs, Object.fromEntries(paths.toReversed().map((path) => [path, ""])));
      expectChanges(
        fs,
        paths.map((path) => `created /${path}` as const),
      );
    },
  },
  {
    id: "changes/net",
    title: "changes() has each path once, with its net effect",
    async check({ fileSystem: fs }) {
      await plant(fs, { back: "1", gone: "2", kept: null });
      fs.savepoint();
      await plant(fs, { brief: "x", "passing/a": "x", gone: "x", twice: "x", kept: null });
      for (const path of ["back", "brief", "gone", "missing"]) await fs.file(path).delete();
      await fs.directory("passing").delete();
      await plant(fs, { back: "y", twice: "y" });
      expectChanges(fs, ["modified /back", "deleted /gone", "created /twice"]);
    },
  },
  {
    id: "changes/trees",
    title: "changes() lists a tree by its files and empty directories",
    async check({ fileSystem: fs }) {
      await plant(fs, { "d/a": "1", "d/e/b": "2", "d/empty": null });
      fs.savepoint();
      await fs.directory("d").delete();
      await plant(fs, { "d/a": "again", "new/c": "3", "new/empty": null });
      expectChanges(fs, [
        "modified /d/a",
        "deleted /d/e/b",
        "deleted /d/empty",
        "created /new/c",
        "created /new/empty",
      ]);
    },
  },
];
