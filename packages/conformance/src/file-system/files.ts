import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
import { expectWhole } from "../storage/inspect.js";
import { bodyKinds, inChunks, kib, mib, noise, utf8 } from "../storage/samples.js";
import type { FileSystemRules } from "./fixture.js";
import { expectTree, heldBody, pathsOf, plant } from "./inspect.js";

export const fileRules: FileSystemRules = [
  {
    id: "files/round-trip",
    title: "Bytes come back exactly, from every kind of body",
    async check({ fileSystem: fs }) {
      const bytes = Uint8Array.from({ length: 256 }, (_, i) => 255 - i);
      for (const [kind, bodyOf] of Object.entries(bodyKinds)) {
        await fs.file(kind).write(bodyOf(bytes));
        const read = await fs.file(kind).readBytes();
        expectEqual(read, bytes, `the bytes of a ${kind}`);
        expectWhole(read, "what readBytes gives");
      }
      await fs.file("text").write("é😀\r\n");
      expectEqual(await fs.file("text").readBytes(), utf8("é😀\r\n"));
    },
  },
  {
    id: "files/overwrite",
    title: "A write replaces the whole file, and an empty file exists",
    async check({ fileSystem: fs }) {
      const file = fs.file("a");
      for (const text of ["a long first text", "short", ""]) {
        await file.write(text);
        expectEqual(await file.readText(), text);
      }
      expectEqual(await file.exists(), true);
      await expectTree(fs, { a: "" });
    },
  },
  {
    id: "files/large",
    title: "A long stream is written whole",
    async check({ fileSystem: fs }) {
      const bytes = noise(2 * mib + 17);
      await fs.file("d/a").write(inChunks(bytes, 100 * kib));
      expectEqual(await fs.file("d/a").readBytes(), bytes);
      expectEqual(await pathsOf(fs.root.files("**")), ["/d/a"]);
    },
  },
  {
    id: "files/ownership",
    title: "A buffer is captured at the call, and what is read is the caller's own",
    async check({ fileSystem: fs }) {
      const bytes = utf8("mine");
      const written = fs.file("a").write(bytes);
      bytes.fill(0);
      await written;
      (await fs.file("a").readBytes()).fill(0);
      expectEqual(await fs.file("a").readBytes(), utf8("mine"));
    },
  },
  {
    id: "files/live-handles",
    title: "Two handles on one path see each other's changes at once",
    async check({ fileSystem: fs }) {
      const [one, two] = [fs.file("d/a"), fs.directory("d").file("a")];
      expectEqual(await two.exists(), false);
      for (const text of ["1", "2"]) {
        await one.write(text);
        expectEqual([await two.exists(), await two.readText(), await two.readBytes()], [true, text, utf8(text)]);
      }
      await two.delete();
      expectEqual(await one.exists(), false);
      await expectFailure(() => one.readText(), "not-found");
    },
  },
  {
    id: "files/missing",
    title: "Reading a missing file is not-found, and deleting it succeeds",
    async check({ fileSystem: fs }) {
      for (const path of ["nothing", "no/where"]) {
        const { message } = await expectFailure(() => fs.file(path).readText(), "not-found");
        expectThat(message.includes(path), "a message that names the path", message);
        await expectFailure(() => fs.file(path).readBytes(), "not-found");
        await fs.file(path).delete();
        await fs.directory(path).delete();
      }
      await expectTree(fs, {});
    },
  },
  {
    id: "files/wrong-kind",
    title: "Using a directory as a file, or a file as a directory, is a conflict and changes nothing",
    async check({ fileSystem: fs }) {
      const tree = { file: "1", "full/a": "2", empty: null };
      await plant(fs, tree);
      for (const path of ["full", "empty"]) {
        expectEqual(await fs.file(path).exists(), false, "whether a directory exists as a file");
        await expectFailure(() => fs.file(path).readText(), "conflict");
        await expectFailure(() => fs.file(path).write("x"), "conflict");
        await expectFailure(() => fs.file(path).delete(), "conflict");
      }
      expectEqual(await fs.directory("file").exists(), false, "whether a file exists as a directory");
      await expectFailure(() => fs.directory("file").create(), "conflict");
      await expectFailure(() => fs.directory("file").delete(), "conflict");
      await expectFailure(() => pathsOf(fs.directory("file").files()), "conflict");
      await expectFailure(() => pathsOf(fs.directory("file").directories()), "conflict");
      await expectFailure(() => fs.file("file/a").readBytes(), "conflict");
      await expectFailure(() => fs.file("file/a").write("x"), "conflict");
      await expectFailure(() => fs.file("file/a/b").write("x"), "conflict");
      await expectFailure(() => fs.directory("file/a").create(), "conflict");
      await expectTree(fs, tree);
    },
  },
  {
    id: "files/failed-source",
    title: "When a stream fails, its error comes back, the old file stays and nothing is created",
    async check({ fileSystem: fs }) {
      const reason = new Error("The source failed.");
      async function* failing(size: number): AsyncGenerator<Uint8Array> {
        yield noise(size);
        throw reason;
      }
      await fs.file("a").write("old");
      for (const size of [10, mib + 10]) {
        for (const path of ["a", "new/b"]) await expectRejection(() => fs.file(path).write(failing(size)), reason);
      }
      await expectTree(fs, { a: "old" });
    },
  },
  {
    id: "files/atomic",
    title: "Nothing of a write shows until all of it does",
    async check({ fileSystem: fs }, context) {
      await fs.file("a").write("old");
      const { body, reached, release } = heldBody(noise(mib + 10), utf8("end"));
      context.defer(release.open);
      const written = fs.file("a").write(body);
      await Promise.race([reached, written]);
      await expectTree(fs, { a: "old" }, "the tree halfway through a write").finally(async () => {
        release.open();
        await written;
      });
      expectEqual((await fs.file("a").readBytes()).length, mib + 13, "the file's size");
    },
  },
  {
    id: "files/racing-writes",
    title: "While writes race on one file, every read is wholly one of them",
    async check({ fileSystem: fs }) {
      const texts = ["a".repeat(300 * kib), "b".repeat(5 * kib), "c".repeat(70 * kib)];
      const file = fs.file("a");
      await file.write(texts[1] as string);
      const read = async (): Promise<void> => {
        const text = await file.readText();
        expectThat(texts.includes(text), "one of the texts, whole", text);
      };
      await Promise.all([...texts, ...texts].flatMap((text) => [file.write(text), read()]));
      await read();
    },
  },
  {
    id: "files/racing-kinds",
    title: "Of racing writes to a path and to one below it, exactly one wins",
    async check({ fileSystem: fs }) {
      const [file, below] = await Promise.allSettled([fs.file("a").write("1"), fs.file("a/b").write("2")]);
      expectEqual([file.status, below.status].sort(), ["fulfilled", "rejected"]);
      await expectTree(fs, file.status === "fulfilled" ? { a: "1" } : { "a/b": "2" });
    },
  },
];
