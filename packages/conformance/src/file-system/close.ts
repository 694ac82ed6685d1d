import { nextTurn } from "../checks/collect.js";
import { expectEqual, expectThat } from "../checks/expect.js";
import { utf8 } from "../storage/samples.js";
import { cloneOf, type FileSystemRules } from "./fixture.js";
import { expectChanges, expectSpared, expectTree, heldBody, pathsOf, plant } from "./inspect.js";

export const closeRules: FileSystemRules = [
  {
    id: "close/reverts",
    title: "Closing or disposing a view reverts what is uncommitted, and keeps the rest",
    async check({ fileSystem: fs }, context) {
      await fs.file("a").write("old");
      for (const [name, method] of [
        ["closed", "close"],
        ["disposed", Symbol.asyncDispose],
      ] as const) {
        const view = cloneOf(fs, context);
        await view.file(name).write("kept");
        view.savepoint();
        await plant(view, { a: name, [`new-${name}`]: "x" });
        await view[method]();
        await view.close();
      }
      await expectTree(fs, { a: "old", closed: "kept", disposed: "kept" });
    },
  },
  {
    id: "close/spared",
    title: "Closing spares others' later writes as a revert does, and names them",
    async check({ fileSystem: fs }, context) {
      const view = cloneOf(fs, context);
      view.savepoint();
      await plant(view, { ours: "ours", taken: "ours" });
      await fs.file("taken").write("them");
      await expectSpared(() => view.close(), ["/taken"], ["/ours"]);
      await expectTree(fs, { taken: "them" });
    },
  },
  {
    id: "close/clones",
    title: "A clone outlives the view that it came from, savepoint and all",
    async check({ fileSystem: fs }, context) {
      const clone = cloneOf(fs, context);
      await plant(fs, { ours: "old", theirs: "old" });
      fs.savepoint();
      clone.savepoint();
      await fs.file("ours").write("new");
      await clone.file("theirs").write("new");
      await fs.close();
      await expectTree(clone, { ours: "old", theirs: "new" });
      await clone.revert();
      await expectTree(clone, { ours: "old", theirs: "old" });
    },
  },
  {
    id: "close/waits",
    title: "Closing waits for writes in flight",
    async check({ fileSystem: fs }, context) {
      const clone = cloneOf(fs, context);
      const { body, release } = heldBody(utf8("first "), utf8("second"));
      const afterClose = async (): Promise<void> => {
        await fs.close();
        await expectTree(clone, { a: "first second" }, "the tree once close has resolved");
      };
      await Promise.all([fs.file("a").write(body), afterClose(), nextTurn().then(nextTurn).then(release.open)]);
    },
  },
  {
    id: "temp/new",
    title: "Each temp directory is new, empty and unlisted, and works as any other",
    async check({ fileSystem: fs }) {
      const [one, two] = await Promise.all([fs.tempDirectory(), fs.tempDirectory()]);
      expectThat(one.path !== two.path, "two different paths", [one.path, two.path]);
      await one.file("d/a").write("1");
      expectEqual([await two.exists(), await pathsOf(two.files("**"))], [true, []], "the other temp directory");
      expectEqual(await pathsOf(one.files("**")), [`${one.path}/d/a`]);
      await expectTree(fs, {});
      await fs.file(`${one.path}/d/a`).moveTo(fs.file("a"));
      await expectTree(fs, { a: "1" });
    },
  },
  {
    id: "temp/lifetime",
    title: "A temp directory lasts until its own view closes, and is no change",
    async check({ fileSystem: fs }, context) {
      const view = cloneOf(fs, context);
      const ours = await fs.tempDirectory();
      view.savepoint();
      const temp = await view.tempDirectory();
      await temp.file("a").write("1");
      expectChanges(view, []);
      await view.revert();
      await temp.file("d/b").write("2");
      const second = await view.tempDirectory();
      view.savepoint();
      await view.root.delete();
      await view.commit();
      expectEqual(await fs.file(`${temp.path}/d/b`).exists(), true, "whether a temp file exists before close");
      await view.close();
      expectEqual(
        [await fs.directory(temp.path).exists(), await fs.directory(second.path).exists(), await ours.exists()],
        [false, false, true],
        "which temp directories exist",
      );
    },
  },
];
