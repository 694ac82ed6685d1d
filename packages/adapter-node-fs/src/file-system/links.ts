import { type BigIntStats, readlinkSync, realpathSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, parse, sep } from "node:path";
import { errnoOf, isMissing } from "../storage/failures.js";
import { statOf as statNow } from "../storage/files.js";
import { yieldIfDue } from "../storage/time-slice.js";

const maxLinks = 40;
const separators = sep === "/" ? "/" : /[\\/]/;

/** The value of a look-up, or `undefined` if its path names nothing. */
export function unlessMissing<T>(lookUp: Promise<T>): Promise<T | undefined> {
  return lookUp.catch((error: unknown) => (isMissing(error) ? undefined : Promise.reject(error)));
}

export async function statOf(path: string): Promise<BigIntStats | undefined> {
  await yieldIfDue();
  return statNow(path);
}

/** `undefined` if the path names nothing, or the system cannot tell: as on some RAM disks, and for long paths under Wine. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (isMissing(error) || ["UNKNOWN", "EISDIR"].includes(errnoOf(error))) return undefined;
    throw error;
  }
}

/** Where a walk ended. Its paths are absolute, and have no link before their last segment. */
export type Destination =
  | { readonly kind: "found"; readonly path: string; readonly stats: BigIntStats }
  | { readonly kind: "missing"; readonly path: string; readonly nearest: string }
  | { readonly kind: "blocked"; readonly path: string };

export interface WalkOptions {
  /** Follow a link in the last segment. */
  readonly follow: boolean;
  /** Find out how the disk spells each name, where letter case does not count. */
  readonly respell: boolean;
}

async function spelling(path: string, isLink: boolean): Promise<string> {
  if (!isLink && (process.platform === "darwin" || process.platform === "win32")) {
    const real = realPathOf(path);
    if (real !== undefined) return real;
  }
  // Otherwise only a listing tells, and it is needed only if another spelling is found too.
  const name = basename(path);
  const upper = name.toUpperCase();
  const twin = name === upper ? name.toLowerCase() : upper;
  if (twin === name || !(await statOf(join(dirname(path), twin)))) return path;
  const names = await readdir(dirname(path));
  return names.includes(name) ? path : join(dirname(path), names.find((each) => each.toUpperCase() === upper) ?? name);
}

/** Resolves names from a real folder as the kernel would, but also says where a dangling link points. */
export async function walk(start: string, names: readonly string[], options: WalkOptions): Promise<Destination> {
  const ahead = names.toReversed();
  let folder = start;
  let links = 0;
  for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
    let path = join(folder, name);
    const stats = await statOf(path);
    if (!stats) {
      // Stepping back out of a missing folder would reach names that were never checked for links.
      if (ahead.includes("..")) return { kind: "blocked", path };
      return { kind: "missing", path: join(path, ahead.reverse().join(sep)), nearest: folder };
    }
    if (stats.isSymbolicLink() && (options.follow || ahead.length > 0)) {
      if (++links > maxLinks) return { kind: "blocked", path };
      const target = readlinkSync(path);
      const { root } = parse(target);
      if (isAbsolute(target)) folder = root;
      const steps = target.slice(root.length).split(separators);
      ahead.push(...steps.filter((step) => step !== "" && step !== ".").reverse());
      continue;
    }
    if (options.respell) path = await spelling(path, stats.isSymbolicLink());
    if (ahead.length === 0) return { kind: "found", path, stats };
    if (!stats.isDirectory()) return { kind: "blocked", path };
    folder = path;
  }
  const stats = await statOf(folder);
  return stats ? { kind: "found", path: folder, stats } : { kind: "missing", path: folder, nearest: dirname(folder) };
}
