import { mkdir, rmdir } from "node:fs/promises";
import { basename, dirname, join, parse, sep } from "node:path";
import { DiskError, errnoOf } from "../storage/failures.js";
import { abortsProcess } from "../storage/windows-paths.js";
import { clientOf, type Lease, removeUnusedLease, sweepDeadClients } from "./lease.js";
import { type Destination, realPathOf, statOf, type WalkOptions, walk } from "./links.js";

const hiddenName = ".portwise";
const mayBeHidden = /^\/\.portwise/iu;
// Windows would take these for a separator, a drive or stream, or another spelling of a shorter name.
const windowsHazard = /[\\:]|[. ](?:\/|$)/;
const maxAttempts = 20;

async function removeIfEmpty(folder: string): Promise<boolean> {
  try {
    await rmdir(folder);
  } catch (error) {
    if (["ENOTEMPTY", "EEXIST", "ENOTDIR"].includes(errnoOf(error))) return false;
    if (errnoOf(error) !== "ENOENT") throw error;
  }
  return true;
}

/** The folder that is "/", with its own links resolved. It turns the port's paths into the disk's, and back. */
export class Root {
  readonly path: string;
  readonly hidden: string;
  readonly #prefix: string;
  /** The deepest of the root and its ancestors that existed when it was opened. */
  readonly #existed: string;
  readonly #lease: Lease;
  #swept: Promise<unknown> | undefined;

  private constructor(path: string, existed: string, lease: Lease) {
    this.path = path;
    this.#prefix = path.endsWith(sep) ? path : path + sep;
    this.hidden = this.#prefix + hiddenName;
    this.#existed = existed;
    this.#lease = lease;
  }

  static async open(given: string, lease: Lease): Promise<Root> {
    if (abortsProcess(given)) throw new DiskError("invalid-argument", "Node on Windows cannot use U+10FFFF in a path.");
    const { root } = parse(given);
    const real = realPathOf(given);
    const end = real
      ? await walk(real, [], { follow: true, respell: false })
      : await walk(root, given.slice(root.length).split(sep), { follow: true, respell: true });
    if (end.kind === "blocked" || (end.kind === "found" && !end.stats.isDirectory())) {
      throw new DiskError("conflict", `The root ${given} is not a folder. Choose another.`);
    }
    return new Root(end.path, end.kind === "missing" ? end.nearest : dirname(end.path), lease);
  }

  absolute(path: string): string {
    return path === "/" ? this.path : join(this.path, path);
  }

  /** As `absolute`, but `undefined` for a path that only `resolve` can judge, even when it has no link on its way. */
  plain(path: string): string | undefined {
    if (mayBeHidden.test(path)) return undefined;
    if (process.platform !== "win32") return path === "/" ? this.path : this.#prefix + path.slice(1);
    return windowsHazard.test(path) || abortsProcess(path) ? undefined : this.absolute(path);
  }

  /** `undefined` outside the root. */
  relative(absolute: string): string | undefined {
    if (absolute === this.path) return "/";
    return absolute.startsWith(this.#prefix)
      ? `/${absolute.slice(this.#prefix.length).replaceAll(sep, "/")}`
      : undefined;
  }

  /** `undefined` if the path leads outside the root, or by a link into the hidden folder. */
  async resolve(path: string, options: WalkOptions): Promise<Destination | undefined> {
    if (process.platform === "win32" && windowsHazard.test(path)) {
      throw new DiskError("invalid-argument", "Windows cannot hold this name. Choose another.");
    }
    if (abortsProcess(path)) return { kind: "blocked", path: this.path };
    const names = path === "/" ? [] : path.slice(1).split("/");
    const parent = dirname(this.absolute(path));
    const isDirect = names.length > 1 && realPathOf(parent) === parent;
    const end = await (isDirect ? walk(parent, names.slice(-1), options) : walk(this.path, names, options));
    // A missing name below a file looks like any other missing name.
    if (isDirect && end.kind === "missing" && !(await statOf(parent))?.isDirectory())
      return { kind: "blocked", path: parent };
    const top = this.relative(end.path)?.split("/", 2)[1];
    return top === undefined || (top.toLowerCase() === hiddenName && names[0] !== hiddenName) ? undefined : end;
  }

  /** Runs `create`, making the folders above `absolute` if it finds them missing. Gives the first folder made. */
  async withParents<T>(
    absolute: string,
    create: () => Promise<T>,
    watch: (making: Promise<string | undefined>) => Promise<string | undefined>,
  ): Promise<[result: T, made: string | undefined]> {
    let made: string | undefined;
    await this.#claimHiddenFolder(absolute);
    // Another client may remove an empty folder between our making it and our using it.
    for (let attempt = 1; ; attempt++) {
      try {
        if (attempt > 1) made = (await watch(this.#makeFolders(dirname(absolute)))) ?? made;
        return [await create(), made];
      } catch (error) {
        if (errnoOf(error) !== "ENOENT" || attempt === maxAttempts) throw error;
      }
    }
  }

  async #claimHiddenFolder(absolute: string): Promise<void> {
    const { hidden } = this;
    if (!absolute.startsWith(hidden + sep)) return;
    if ((await statOf(hidden))?.isDirectory() === false) {
      throw new DiskError("conflict", `${hidden} is needed as a folder, but is a file or a link. Move it away.`);
    }
    await this.#lease.cover(hidden, absolute.slice(hidden.length + 1).split(sep, 1)[0] as string);
  }

  /** Follows the removal of a folder. */
  removed(absolute: string): void {
    if (dirname(absolute) === this.hidden) this.#lease.uncover(basename(absolute));
  }

  /** Follows the removal of a hidden folder, which may have been another client's last. */
  async releaseOwnerOf(name: string): Promise<void> {
    if (clientOf(name) !== this.#lease.client) await removeUnusedLease(this.hidden, name);
  }

  /** Clears away what dead clients left, other than their undo data, and the hidden folder if that empties it. */
  async sweep(): Promise<boolean> {
    await sweepDeadClients(this.hidden);
    return removeIfEmpty(this.hidden);
  }

  /** Sweeps the first time that it is called. A failure is no failure of the call that it comes before. */
  sweepOnce(): Promise<unknown> {
    this.#swept ??= this.sweep().catch(() => {});
    return this.#swept;
  }

  /** The mode for a new folder. Undo data may come from private folders, so what holds it is private too. */
  folderMode(absolute: string): number {
    return dirname(absolute) === this.hidden ? 0o700 : 0o777;
  }

  /** With an empty root go the folders above it that were made for it. */
  async removeIfEmpty(absolute: string): Promise<boolean> {
    if (!(await removeIfEmpty(absolute))) return absolute === this.hidden && this.sweep();
    this.removed(absolute);
    if (absolute !== this.path) return true;
    let folder = dirname(this.path);
    while (folder.length > this.#existed.length && (await removeIfEmpty(folder))) folder = dirname(folder);
    return true;
  }

  async #makeFolders(folder: string): Promise<string | undefined> {
    const mode = this.folderMode(folder);
    const above = mode === 0o777 ? undefined : await mkdir(dirname(folder), { recursive: true });
    const made = await mkdir(folder, { recursive: true, mode });
    return above ?? made;
  }
}
