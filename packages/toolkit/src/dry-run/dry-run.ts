import {
  callError,
  createFileSystem,
  type FileSystem,
  type FileSystemCall,
  type ReadOnlyFileSystemDriver,
  readOnlyDriverOf,
  Semaphore,
} from "@portwise/ports";
import { parentOf } from "../file-system/directories.js";
import { overlayDriver } from "./driver.js";
import { type Change, isSame, readEntry } from "./entry.js";
import { gitDiff } from "./git-diff.js";
import { copyOriginals } from "./originals.js";
import { childOf, Overlay } from "./overlay.js";

/** A file system whose changes are held back, to be shown as a diff and then applied or dropped. */
export interface DryRun extends FileSystem {
  /** A unified diff that `git apply` accepts, with binary files and executable bits. Git has no empty directories. */
  diff(): Promise<string>;
  /**
   * Makes the changes on `base` in one transaction, or fails with `conflict` if those files have changed there.
   * Afterwards the diff is empty. An abort reverts what has been applied.
   */
  apply(options?: { signal?: AbortSignal }): Promise<void>;
}

const maxNamedPaths = 100;
const call: FileSystemCall = { operation: "write", signal: undefined };

/** Whether the base still has at a path what the change starts from. `paths` are those of all changes. */
async function stillApplies(base: ReadOnlyFileSystemDriver, change: Change, paths: Set<string>): Promise<boolean> {
  const { path, before, after, isStale } = change;
  const prefer = (before ?? after)?.kind === "directory" ? "directory" : "file";
  const location = await base.locate(path, { ...call, prefer, follow: false, brief: false });
  const isInReach = location.path === path && location.kind !== "blocked" && location.kind !== "outside";
  // Below a file or link that is to be replaced by a directory, the base has nothing to compare.
  if (!isInReach) return !before && paths.has(parentOf(path));
  const now = await readEntry(base, location, call);
  if (!before && after?.kind === "directory" && now?.kind === "directory") return true;
  if (isStale || !isSame(before, now)) return false;
  const inside = before?.kind === "directory" ? await base.list(path, call) : [];
  return (inside ?? []).every(({ name, invalidName }) => invalidName || paths.has(childOf(path, name)));
}

async function checkUnchanged(
  base: ReadOnlyFileSystemDriver,
  changes: readonly Change[],
  paths: Set<string>,
): Promise<void> {
  const changed: string[] = [];
  for (const change of changes)
    if (!(await stillApplies(base, change, paths))) changed.push(JSON.stringify(change.path));
  if (changed.length === 0) return;
  const more = changed.length > maxNamedPaths ? `, and ${changed.length - maxNamedPaths} more` : "";
  const named = changed.slice(0, maxNamedPaths).join(", ") + more;
  const detail = `These have changed since the dry run saw them: ${named}. Nothing is applied. Start a new dry run.`;
  throw callError("conflict", "apply", undefined, { detail });
}

async function applyChanges(source: FileSystem, target: FileSystem, changes: readonly Change[]): Promise<void> {
  const base = readOnlyDriverOf(target);
  const paths = new Set(changes.map(({ path }) => path));
  await checkUnchanged(base, changes, paths);
  const originals = await copyOriginals(target, changes);
  const removed = new Set<string>();
  for (const change of changes) {
    const { path, before, after } = change;
    const isGone = removed.has(parentOf(path));
    // A long apply gives others time to write, so each path is checked again just before it is changed.
    if (!isGone) await checkUnchanged(base, [change], paths);
    if (before && before.kind !== after?.kind) {
      if (!isGone) await target[before.kind === "directory" ? "directory" : "file"](path).delete();
      removed.add(path);
    }
    const original = originals.get(path);
    if (original) {
      await original.moveTo(target.file(path));
      const moved = await base.locate(path, { ...call, prefer: "file", follow: false, brief: false });
      if (isSame(await readEntry(base, moved, call), after)) continue;
    }
    // A copy, since that may keep a name that a write would refuse as new.
    if (after?.kind === "file") await source.file(path).copyTo(target.file(path));
    else if (after?.kind === "directory")
      await source.directory(path).copyTo(target.directory(path), { ignore: ["*"] });
  }
}

/**
 * A file system that reads through to `base`, and keeps its changes in memory. Closing it leaves `base` open.
 *
 * @example
 * ```ts
 * import { memoryFileSystem } from "@portwise/adapter-memory";
 * import { dryRun } from "@portwise/toolkit";
 *
 * const project = memoryFileSystem({ files: { "README.md": "# Draft\n" } });
 * const preview = dryRun(project);
 * await preview.file("README.md").write("# Final\n");
 * console.log(await preview.diff());
 * await preview.apply(); // Only now does the project change.
 * ```
 */
export function dryRun(base: FileSystem): DryRun {
  if (typeof base?.transaction !== "function") {
    throw callError("invalid-argument", "dryRun", undefined, { detail: "Pass the FileSystem to try changes on." });
  }
  const below = readOnlyDriverOf(base);
  const overlay = new Overlay(below);
  const fileSystem = createFileSystem(overlayDriver(overlay, below));
  const applying = new Semaphore(1);
  return {
    ...fileSystem,
    diff: async () => overlay.changes().map(gitDiff).join(""),
    apply: (options) =>
      applying.run(async () => {
        const changes = overlay.changes();
        await base.transaction((view) => applyChanges(fileSystem, view, changes), { signal: options?.signal });
        overlay.applied(changes);
      }),
  };
}
