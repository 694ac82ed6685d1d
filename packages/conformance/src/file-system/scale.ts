import { type FileSystem, type FsFile, isPortError } from "@portwise/ports";
import { afterHops, forEach, nextTurn } from "../checks/collect.js";
import { sameBytes } from "../checks/difference.js";
import { expectEqual, expectThat } from "../checks/expect.js";
import { inChunks, kib, mib, noise } from "../storage/samples.js";
import { anotherClient, cloneOf, type FileSystemRules } from "./fixture.js";
import { expectSpared, expectTree, pathsOf } from "./inspect.js";

async function expectBytes(file: FsFile, bytes: Uint8Array, what: string): Promise<void> {
  expectEqual(await file.readBytes(), bytes, `${file.path} ${what}`);
}

/** Repeats `look` for as long as `change` runs, and once more afterwards. */
async function watching(change: Promise<unknown>, look: () => Promise<void>, watchers = 1): Promise<void> {
  let isOver = false;
  const ended = change.finally(() => (isOver = true));
  async function watch(index: number): Promise<void> {
    // On a simulator a wrong state can be over between two looks, so watchers start a few promise steps apart.
    await afterHops(index * 5);
    for (let looks = 1; !isOver; looks++) {
      await look();
      // A simulator answers on promises alone, which would starve a change that waits for a timer.
      if (looks % 16 === 0) await nextTurn();
    }
    await look();
  }
  for (const result of await Promise.allSettled([
    ended,
    ...Array.from({ length: watchers }, (_, index) => watch(index)),
  ]))
    if (result.status === "rejected") throw result.reason;
}

/** A read that meets a replacement may fail with `conflict`, but must never give a mixture or find no file. */
function oneOf(file: FsFile, contents: readonly Uint8Array[]): () => Promise<void> {
  return async () => {
    const found = await file
      .readBytes()
      .catch((error) => (isPortError(error, "conflict") ? undefined : Promise.reject(error)));
    const isWhole = !found || contents.some((bytes) => sameBytes(bytes, found));
    expectThat(isWhole, `the whole of one of the ${contents.length} files that were put at ${file.path}`, found);
  };
}

async function expectStampsSeeAll(fs: FileSystem, other: FileSystem): Promise<void> {
  const bytes = noise(mib + 1);
  for (const at of [bytes.length >> 1, bytes.length - 1]) {
    const theirs = bytes.with(at, (bytes[at] as number) ^ 1);
    fs.savepoint();
    await fs.file(`${at}`).write(bytes);
    await other.file(`${at}`).write(theirs);
    await expectSpared(() => fs.revert(), [`/${at}`]);
    await expectBytes(fs.file(`${at}`), theirs, "after revert");
  }
}

export const scaleRules: FileSystemRules = [
  {
    id: "scale/many-entries",
    title: "A directory of over 1,000 entries is listed, deleted and restored whole",
    timeoutMs: 300_000,
    async check({ fileSystem: fs }) {
      const files = Array.from({ length: 1005 }, (_, i) => `/d/${1000 + i}`);
      const directories = ["/d/0", "/d/1500-x", "/d/z"];
      await forEach(files, (path) => fs.file(path).write(path), 16);
      await forEach(directories, (path) => fs.directory(path).create());
      const directory = fs.directory("d");
      const expectWhole = async (when: string): Promise<void> => {
        expectEqual(await pathsOf(directory.files()), files, `the files ${when}`);
        expectEqual(await pathsOf(directory.directories()), directories, `the directories ${when}`);
        expectEqual(await fs.file("d/2004").readText(), "/d/2004");
      };
      await expectWhole("at first");
      fs.savepoint();
      await directory.delete();
      expectEqual(fs.changes().length, files.length + directories.length, "the number of changes");
      await expectTree(fs, {}, "the tree after a recorded delete");
      await fs.revert();
      await expectWhole("after revert");
      await directory.delete();
      await expectTree(fs, {}, "the tree after delete");
    },
  },
  {
    id: "scale/many-changes",
    title: "Over a hundred changes at once are all made, and all undone",
    timeoutMs: 60_000,
    async check({ fileSystem: fs }) {
      const paths = Array.from({ length: 130 }, (_, i) => `/${1000 + i}`);
      fs.savepoint();
      await Promise.all(paths.map((path) => fs.file(path).write(path)));
      expectEqual(await pathsOf(fs.root.files()), paths);
      await fs.revert();
      await expectTree(fs, {});
    },
  },
  {
    id: "scale/large-files",
    title: "Files at and past 4 and 8 MiB keep every byte, and leave nothing behind in a shorter successor",
    timeoutMs: 60_000,
    async check({ fileSystem: fs }) {
      const file = fs.file("a");
      for (const [size, streamed] of [
        [8 * mib + 1, false],
        [8 * mib, true],
        [4 * mib + 1, true],
        [4 * mib, false],
        [64 * kib, false],
      ] as const) {
        const bytes = noise(size, size);
        await file.write(streamed ? inChunks(bytes, 700 * kib) : bytes);
        await expectBytes(file, bytes, `after a write of ${size} bytes`);
        expectEqual((await file.stat())?.size, size, "the size that stat gives");
      }
    },
  },
  {
    id: "scale/large-undo",
    title: "A file past 8 MiB is copied, appended to, moved and restored whole",
    timeoutMs: 60_000,
    async check({ fileSystem: fs }) {
      const longer = noise(8 * mib + 4 * kib);
      const bytes = longer.slice(0, 8 * mib + 1);
      await fs.file("d/a").write(inChunks(bytes, mib));
      fs.savepoint();
      await fs.file("d/a").copyTo(fs.file("copy"));
      await fs.file("copy").append(longer.slice(bytes.length));
      await expectBytes(fs.file("copy"), longer, "after a copy and an append");
      await fs.file("d/a").moveTo(fs.file("moved"));
      await expectBytes(fs.file("moved"), bytes, "after a move");
      await fs.revert();
      await expectBytes(fs.file("d/a"), bytes, "after revert");
    },
  },
  {
    id: "scale/watched-write",
    title: "While large writes replace a file, another client reads one of them whole",
    timeoutMs: 60_000,
    async check(fixture, context) {
      const { fileSystem: fs } = fixture;
      const other = await anotherClient(fixture, context);
      const contents = [noise(4 * mib + 1, 1), noise(4 * mib + 1, 2), noise(4 * mib + 2, 3)] as const;
      const file = fs.file("a");
      await file.write(contents[0]);
      const writes = file.write(contents[1]).then(() => file.write(inChunks(contents[2], mib)));
      await watching(writes, oneOf(other.file("a"), contents), 3);
    },
  },
  {
    id: "scale/watched-move",
    title: "While a move or a revert replaces a file, another client always finds one there, whole",
    timeoutMs: 60_000,
    async check(fixture, context) {
      const { fileSystem: fs } = fixture;
      const other = await anotherClient(fixture, context);
      for (const size of [10, 11, 12, 4 * mib + 1]) {
        const [old, moved] = [noise(size, 1), noise(size, 2)];
        await Promise.all([fs.file("target").write(old), fs.file("source").write(moved)]);
        fs.savepoint();
        const changes = fs
          .file("source")
          .moveTo(fs.file("target"))
          .then(() => fs.revert());
        const exists = async (): Promise<void> =>
          expectEqual(await other.file("target").exists(), true, "whether the target exists");
        const looks = [oneOf(other.file("target"), [old, moved]), exists].map((look) => watching(changes, look));
        for (const result of await Promise.allSettled(looks)) if (result.status === "rejected") throw result.reason;
      }
    },
  },
  {
    id: "scale/rival-writes",
    title: "Large writes of two clients to one file leave one of them, whole",
    timeoutMs: 60_000,
    async check(fixture, context) {
      const clients = [fixture.fileSystem, await anotherClient(fixture, context)];
      for (const streamed of [false, true]) {
        const contents = clients.map((_, i) => noise(4 * mib + 1 + i, i + (streamed ? 3 : 1)));
        const bodies = contents.map((bytes) => (streamed ? inChunks(bytes, mib) : bytes));
        await Promise.all(clients.map((client, i) => client.file("d/a").write(bodies[i] ?? "")));
        await oneOf(fixture.fileSystem.file("d/a"), contents)();
        expectEqual(await pathsOf(fixture.fileSystem.root.files("**")), ["/d/a"]);
      }
    },
  },
  {
    id: "scale/one-bit",
    title: "Revert notices another's change of one bit, far into a large file",
    check: ({ fileSystem: fs }, context) => expectStampsSeeAll(fs, cloneOf(fs, context)),
  },
];
