import { type FileSystem, isPortError } from "@portwise/ports";
import { sameBytes } from "../checks/difference.js";
import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
import { inChunks, mib, noise, utf8 } from "../storage/samples.js";
import { anotherClient, cloneOf, type FileSystemRules } from "./fixture.js";
import { expectChanges, expectTree, plant } from "./inspect.js";

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

async function executables(fs: FileSystem, paths: readonly string[]): Promise<string[]> {
  const stats = await Promise.all(paths.map((path) => fs.file(path).stat()));
  return paths.filter((_, i) => stats[i]?.executable);
}

export const editRules: FileSystemRules = [
  {
    id: "stat/file",
    title: "stat gives a file's size in bytes and a time that does not go back, and undefined where there is no file",
    async check({ fileSystem: fs }) {
      await plant(fs, { a: "né", empty: "", d: null });
      const first = await fs.file("a").stat();
      expectEqual([first?.size, first?.executable, (await fs.file("empty").stat())?.size], [3, false, 0]);
      for (const path of ["missing", "d", "a/b"]) expectEqual(await fs.file(path).stat(), undefined, path);
      expectEqual(await fs.file("a").stat(), first, "stat of a file that has not changed");
      await fs.file("a").append("e");
      const second = await fs.file("a").stat();
      expectEqual(second?.size, 4);
      // A disk may set a time back by under a millisecond.
      const isInOrder = first && second && first.lastModified >= 0 && second.lastModified >= first.lastModified - 1;
      expectThat(isInOrder, "two times in order", [first, second]);
    },
  },
  {
    id: "files/executable",
    title: "The executable bit is refused as unsupported, or kept through every change and restored by a revert",
    async check({ fileSystem: fs }) {
      await fs.file("plain").write("1", { executable: false });
      try {
        await fs.file("d/run").write("1", { executable: true });
      } catch (error) {
        if (!isPortError(error, "unsupported")) throw error;
        return expectEqual(await fs.file("d/run").exists(), false, "whether a refused file exists");
      }
      const run = fs.file("d/run");
      await run.write("2");
      await run.write(inChunks(noise(mib + 1), mib));
      await run.write("3");
      await run.append("4");
      await run.editText((text) => `${text}5`);
      await run.copyTo(fs.file("copy"));
      await fs.file("copy").moveTo(fs.file("moved"));
      await fs.directory("d").copyTo(fs.directory("e"));
      await fs.directory("e").moveTo(fs.directory("f"));
      const paths = ["plain", "d/run", "moved", "f/run"];
      expectEqual(await executables(fs, paths), ["d/run", "moved", "f/run"]);
      fs.savepoint();
      await fs.file("plain").copyTo(fs.file("moved"));
      await fs.file("plain").write("1", { executable: true });
      await run.write("345", { executable: false });
      await fs.directory("f").delete();
      expectEqual(await executables(fs, paths), ["plain"]);
      await fs.revert();
      expectEqual(await executables(fs, paths), ["d/run", "moved", "f/run"], "the executable files after revert");
    },
  },
  {
    id: "append/adds",
    title: "append adds to a file or creates it, in the order of its calls, and a revert takes it back",
    async check({ fileSystem: fs }) {
      await plant(fs, { d: null, old: "0" });
      await Promise.all(["1", "", "2", "3"].map((text) => fs.file("new/log").append(text)));
      await fs.file("empty").append("");
      await expectFailure(() => fs.file("d").append("x"), "conflict");
      await expectFailure(() => fs.file("a:b").append("x"), "invalid-argument");
      const tree = { d: null, old: "0", "new/log": "123", empty: "" };
      await expectTree(fs, tree);
      fs.savepoint();
      for (const text of ["a", "b", "c"]) await Promise.all(["old", "other"].map((path) => fs.file(path).append(text)));
      await expectTree(fs, { ...tree, old: "0abc", other: "abc" });
      expectChanges(fs, ["modified /old", "created /other"]);
      await fs.revert();
      await expectTree(fs, tree);
    },
  },
  {
    id: "append/streams",
    title: "append takes a long stream, and adds nothing of one that fails",
    async check({ fileSystem: fs }) {
      const [bytes, reason] = [noise(mib + 20), new Error("The source failed.")];
      async function* failing(): AsyncGenerator<Uint8Array> {
        yield bytes;
        throw reason;
      }
      await fs.file("a").write(bytes.slice(0, 10));
      await expectRejection(() => fs.file("a").append(failing()), reason);
      await fs.file("a").append(inChunks(bytes.slice(10), mib / 4));
      const found = await fs.file("a").readBytes();
      expectThat(sameBytes(found, bytes), "the first bytes, and then the stream's", found);
    },
  },
  {
    id: "edit-text/encodings",
    title: "editText keeps the encoding, the byte-order mark and the line ends",
    async check({ fileSystem: fs }) {
      const file = fs.file("a");
      const encodings: [(text: string) => Uint8Array, string?][] = [
        [utf8],
        [(text) => utf8(`\ufeff${text}`)],
        [(text) => utf16(`\ufeff${text}`, true)],
        [(text) => utf16(`\ufeff${text}`, false)],
        [(text) => utf16(text, true), "utf-16le"],
        [(text) => Uint8Array.from(text, (each) => (each === "€" ? 0x80 : each.charCodeAt(0))), "windows-1252"],
      ];
      for (const [encode, encoding] of encodings) {
        await file.write(encode("café\r\n"));
        await file.editText(async (text) => `${text}5 €`, { encoding });
        expectEqual(await file.readBytes(), encode("café\r\n5 €"));
      }
      await expectFailure(() => file.editText(() => "日本", { encoding: "windows-1252" }), "invalid-argument");
      await expectFailure(() => file.editText(() => ""), "corrupt");
    },
  },
  {
    id: "edit-text/no-change",
    title: "editText writes nothing if the text is unchanged, the function fails or the file is missing",
    async check({ fileSystem: fs }) {
      const reason = new Error("The edit failed.");
      await fs.file("a").write("old");
      fs.savepoint();
      await fs.file("a").editText((text) => text);
      await expectRejection(() => fs.file("a").editText(() => Promise.reject(reason)), reason);
      for (const wrong of ["text", () => undefined, () => "\ud800"]) {
        await expectFailure(() => fs.file("a").editText(wrong as never), "invalid-argument");
      }
      await expectFailure(() => fs.file("missing").editText(() => "new"), "not-found");
      expectChanges(fs, []);
      await fs.file("a").editText((text) => text.toUpperCase());
      expectChanges(fs, ["modified /a"]);
      await fs.revert();
      await expectTree(fs, { a: "old" });
    },
  },
  {
    id: "edit-text/rivals",
    title: "Edits at once all count, and so does a write that another client makes during one",
    async check(fixture, context) {
      const { fileSystem: fs } = fixture;
      await fs.file("a").write("0");
      const views = [fs, fs, cloneOf(fs, context)];
      await Promise.all(views.map((view) => view.file("a").editText(async (text) => `${Number(text) + 1}`)));
      expectEqual(await fs.file("a").readText(), "3");
      const other = await anotherClient(fixture, context);
      await fs.file("a").editText(async (text) => {
        if (text === "3") await other.file("a").write("7");
        return `${text}!`;
      });
      expectEqual(await fs.file("a").readText(), "7!");
    },
  },
];
