import type { FileSystem, FsDirectory } from "@portwise/ports";
import { collect, forEach, type Latch, latch } from "../checks/collect.js";
import { expectEqual, expectFailure, expectThat } from "../checks/expect.js";

/** Files by their path without its leading "/", each with its text. An empty directory has `null`. */
export type Tree = Readonly<Record<string, string | null>>;

export function plant(fs: FileSystem | FsDirectory, tree: Tree): Promise<void> {
  return forEach(Object.entries(tree), ([path, text]) =>
    text === null ? fs.directory(path).create() : fs.file(path).write(text),
  );
}

export async function pathsOf(handles: AsyncIterable<{ readonly path: string }>): Promise<string[]> {
  return (await collect(handles)).map(({ path }) => path);
}

async function entriesOf(directory: FsDirectory): Promise<[string, string | null][]> {
  const [files, directories] = await Promise.all([collect(directory.files()), collect(directory.directories())]);
  if (files.length + directories.length === 0) return directory.path === "/" ? [] : [[directory.path.slice(1), null]];
  const entries: [string, string | null][] = [];
  await forEach(files, async (file) => entries.push([file.path.slice(1), await file.readText()]));
  await forEach(directories, async (child) => entries.push(...(await entriesOf(child))));
  return entries;
}

/** With paths from the directory. */
export async function treeOf(directory: FsDirectory): Promise<Tree> {
  const entries = (await entriesOf(directory)).filter(([path]) => `/${path}` !== directory.path);
  return Object.fromEntries(entries.map(([path, text]) => [path.slice(directory.path.length), text]));
}

export async function expectNoneUnfinished(fs: FileSystem): Promise<void> {
  expectEqual(
    (await fs.unfinished()).map(({ changes }) => changes),
    [],
    "the changes of what unfinished() lists",
  );
}

/** Deletes the originals that a rule's reverts have spared, so that a harness may expect nothing to be left. */
export async function discardUnfinished(fs: FileSystem): Promise<void> {
  for (const savepoint of await fs.unfinished()) await savepoint.commit();
}

export async function expectTree(
  fs: FileSystem,
  tree: Tree,
  what = "the tree (null is an empty directory)",
): Promise<void> {
  const entries = await entriesOf(fs.root);
  expectEqual(Object.fromEntries(entries), tree, what);
  expectEqual(entries.length, Object.keys(tree).length, "the number of listed entries");
}

export function expectChanges(
  fs: FileSystem,
  expected: readonly `${"created" | "modified" | "deleted"} /${string}`[],
): void {
  expectEqual(
    fs.changes().map(({ kind, path }) => `${kind} ${path}`),
    expected,
    "changes()",
  );
}

/** Expects a `conflict` that names the paths in `spared`, and none in `restored`. */
export async function expectSpared(
  ending: () => Promise<void>,
  spared: readonly string[],
  restored: readonly string[] = [],
): Promise<void> {
  const { message } = await expectFailure(ending, "conflict");
  for (const path of spared) expectThat(message.includes(path), `a message that names ${path}`, message);
  for (const path of restored) expectThat(!message.includes(path), `a message that does not name ${path}`, message);
}

/** A body that gives its first part, and holds back the second until `release` is opened. */
export function heldBody(
  first: Uint8Array,
  second: Uint8Array,
): { body: AsyncIterable<Uint8Array>; reached: Promise<void>; release: Latch } {
  const [reached, release] = [latch(), latch()];
  async function* body(): AsyncGenerator<Uint8Array> {
    yield first;
    reached.open();
    await release.opened;
    yield second;
  }
  return { body: body(), reached: reached.opened, release };
}
