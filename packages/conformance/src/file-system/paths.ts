import { expectEqual, expectFailure, expectThrow } from "../checks/expect.js";
import type { FileSystemRules } from "./fixture.js";
import { expectTree, pathsOf, plant } from "./inspect.js";

const unportable = [
  ...Array.from('<>:"\\|?*\n\t\u001f', (character) => `a${character}b`),
  "a.",
  "a ",
  "CON",
  "nul.txt",
  "Aux.tar.gz",
  "prn",
  "com1",
  "LPT9.log",
  "x".repeat(256),
  "é".repeat(128),
];

export const pathRules: FileSystemRules = [
  {
    id: "paths/handles",
    title: "A handle knows its path, name, base name, extension and parent",
    check({ fileSystem: fs }) {
      for (const [name, baseName, extension] of [
        ["a.txt", "a", ".txt"],
        ["a.tar.GZ", "a.tar", ".GZ"],
        ["Makefile", "Makefile", ""],
        [".gitignore", ".gitignore", ""],
        [".env.local", ".env", ".local"],
      ] as const) {
        const file = fs.file(`v1.0/${name}`);
        expectEqual(
          [file.path, file.name, file.baseName, file.extension],
          [`/v1.0/${name}`, name, baseName, extension],
        );
      }
      const { parent } = fs.file("a/b/c");
      expectEqual(
        [parent.path, parent.name, parent.parent?.path, parent.parent?.parent?.path],
        ["/a/b", "b", "/a", "/"],
      );
      expectEqual(
        [fs.root.path, fs.root.name, fs.root.parent],
        ["/", "", undefined],
        "the root's path, name and parent",
      );
    },
  },
  {
    id: "paths/normalised",
    title: "Paths are resolved from their directory, or from the root if they start with a slash",
    check({ fileSystem: fs }) {
      for (const path of ["a/b", "/a/b", "./a//b", "a/./b", "a/x/../b"]) expectEqual(fs.file(path).path, "/a/b", path);
      for (const path of ["", ".", "/", "a/.."]) expectEqual(fs.directory(path).path, "/", `directory("${path}")`);
      const base = fs.directory("a/b/");
      expectEqual(
        [base.file("c"), base.file("../c"), base.file("/c"), base.directory("c/d")].map(({ path }) => path),
        ["/a/b/c", "/a/c", "/c", "/a/b/c/d"],
      );
    },
  },
  {
    id: "paths/confined",
    title: "No path leads outside the root",
    check({ fileSystem: fs }) {
      for (const kind of ["file", "directory"] as const) {
        for (const path of ["..", "../x", "/../x", "a/../../x", "a\0b", "\ud800", 7, undefined]) {
          expectThrow(() => fs[kind](path as string), "invalid-argument", `${kind}(${JSON.stringify(path)})`);
        }
        expectThrow(() => fs.directory("a")[kind]("../../x"), "invalid-argument");
      }
      for (const path of ["", "/"]) expectThrow(() => fs.file(path), "invalid-argument", "the root as a file");
    },
  },
  {
    id: "paths/no-effect",
    title: "Making a handle, or reading through it, creates nothing",
    async check({ fileSystem: fs }) {
      expectEqual(await fs.directory("a").directory("b").file("c").exists(), false);
      expectEqual(await pathsOf(fs.directory("d").files()), []);
      await expectFailure(() => fs.file("e/f").readBytes(), "not-found");
      await expectTree(fs, {});
    },
  },
  {
    id: "paths/reserved",
    title: "The name .portwise is refused at the root and only there, and that of an unfinished write everywhere",
    async check({ fileSystem: fs }) {
      for (const path of [".portwise", "/.portwise/x", "a/../.portwise/x", ".PORTWISE/x"]) {
        expectThrow(() => fs.file(path), "invalid-argument", path);
        expectThrow(() => fs.root.directory(path), "invalid-argument", path);
      }
      expectThrow(() => fs.directory("a").file("../.portwise"), "invalid-argument");
      await expectFailure(() => fs.file("a/.portwise-0123456789abcdef.tmp").write("1"), "invalid-argument");
      const tree = { "a/.portwise": "1", "b/.portwise/c": "2", ".portwise2": "3" };
      await plant(fs, tree);
      await expectTree(fs, tree);
    },
  },
  {
    id: "paths/unportable",
    title: "Creating a name that Windows or macOS could not hold is refused",
    async check({ fileSystem: fs }) {
      for (const name of unportable) await expectFailure(() => fs.file(name).write("x"), "invalid-argument");
      await fs.file("source").write("x");
      for (const path of ["new/a:b", "nul/x", "a./x", "new/a "]) {
        await expectFailure(() => fs.file(path).write("x"), "invalid-argument");
        await expectFailure(() => fs.directory(path).create(), "invalid-argument");
        await expectFailure(() => fs.file("source").moveTo(fs.file(path)), "invalid-argument");
      }
      await expectTree(fs, { source: "x" });
    },
  },
  {
    id: "paths/awkward",
    title: "Every other name is kept as written",
    async check({ fileSystem: fs }) {
      const names = [
        " a b",
        "a%2Fb",
        "a&b+c#d",
        "[x]{y}",
        "日本語😀",
        "cafe\u0301",
        "console",
        "com10",
        "__proto__",
        "..a",
        "a'~;=$",
      ];
      const tree = Object.fromEntries(names.map((name) => [name, name]));
      await plant(fs, tree);
      await expectTree(fs, tree);
    },
  },
  {
    id: "paths/length",
    title: "A name has up to 255 bytes and a path up to 768, also under a savepoint",
    async check({ fileSystem: fs }) {
      const directory = `a/${"é".repeat(127)}x/${"n".repeat(255)}`;
      const longest = `${directory}/${"f".repeat(253)}`;
      await fs.file(longest).write("x");
      await expectFailure(() => fs.file(`${longest}f`).write("x"), "invalid-argument");
      expectEqual(await fs.file(`${longest}/${longest}`).exists(), false);
      fs.savepoint();
      await fs.directory("a").delete();
      await fs.revert();
      expectEqual(await fs.file(longest).readText(), "x");
    },
  },
  {
    id: "paths/case",
    title: "Names that differ by case are one file or two, and every call agrees on which",
    async check({ fileSystem: fs }) {
      await fs.file("name").write("lower");
      const areOne = await fs.file("NAME").exists();
      fs.savepoint();
      await fs.file("NAME").write("upper");
      expectEqual(await fs.file("name").readText(), areOne ? "upper" : "lower");
      expectEqual((await pathsOf(fs.root.files())).length, areOne ? 1 : 2, "the number of files");
      await fs.file("NAME").delete();
      expectEqual(await fs.file("name").exists(), !areOne);
      await fs.revert();
      await expectTree(fs, { name: "lower" });
    },
  },
];
