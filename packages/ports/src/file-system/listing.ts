import { signalOf } from "../calls/options.js";
import { compareUtf8 } from "../calls/text.js";
import { isPortError } from "../errors.js";
import type { FileSystemCall, FileSystemOperation, FsLocation } from "./driver.js";
import { unusable } from "./failures.js";
import type { FilesOptions } from "./file-system.js";
import { Glob } from "./glob.js";
import type { Medium } from "./medium.js";
import { childOf, isHiddenName } from "./paths.js";
import { reading } from "./reading.js";
import type { View } from "./view.js";

interface Child {
  readonly name: string;
  readonly isDirectory: boolean;
  readonly isLink: boolean;
}

/** A link into a folder that this user may not enter leads to nothing of use, and must not fail a whole listing. */
async function kindBehind(medium: Medium, link: string, call: FileSystemCall): Promise<FsLocation["kind"]> {
  try {
    return (await medium.locate(link, "file", call, { follow: true })).kind;
  } catch (error) {
    if (isPortError(error, "permission-denied")) return "outside";
    throw error;
  }
}

/** A link counts as what it leads to. It is left out if that is nothing inside the root, or if nobody `wantsLink`. */
async function childrenOf(
  medium: Medium,
  path: string,
  mustBeDirectory: boolean,
  wantsLink: (name: string) => boolean,
  call: FileSystemCall,
): Promise<Child[]> {
  const entries = await medium.listAll(path, call);
  if (!entries && mustBeDirectory) {
    const location = await medium.locate(path, "directory", call, { follow: true });
    if (location.kind !== "missing" && location.kind !== "directory")
      throw unusable(location, "directory", call.operation, path);
  }
  const children: Child[] = [];
  for (const { name, kind, invalidName } of entries ?? []) {
    const isLink = kind === "other";
    if (invalidName || (isLink && !wantsLink(name))) continue;
    const behind = isLink ? await kindBehind(medium, childOf(path, name), call) : kind;
    if (behind === "file" || behind === "directory")
      children.push({ name, isDirectory: behind === "directory", isLink });
  }
  // Through a link to the root, the hidden folder has another path.
  const suspect = children.find(({ name }) => isHiddenName(name));
  if (!suspect || (await medium.locate(childOf(path, suspect.name), "directory", call)).kind !== "outside")
    return children;
  return children.filter((child) => child !== suspect);
}

function checkWanted(view: View, operation: FileSystemOperation, path: string, options: unknown): void {
  view.lifetime.checkOpen(operation, path);
  signalOf(options, operation, path);
}

export async function* listDirectories<Handle>(
  view: View,
  path: string,
  options: unknown,
  handle: (path: string) => Handle,
): AsyncGenerator<Handle> {
  const children = await reading(view, "directories", path, options, (call) =>
    childrenOf(view.medium, path, true, () => true, call),
  );
  for (const name of children.flatMap((child) => (child.isDirectory ? [child.name] : [])).sort(compareUtf8)) {
    checkWanted(view, "directories", path, options);
    yield handle(childOf(path, name));
  }
}

/** A file to give, or a directory to list with what is left of the globs inside it. */
interface Wanted {
  readonly path: string;
  readonly sortsAs: string;
  readonly glob?: Glob;
  readonly ignore?: Glob | undefined;
}

function wantedOf(children: readonly Child[], directory: string, glob: Glob, ignore: Glob | undefined): Wanted[] {
  const wanted: Wanted[] = [];
  for (const { name, isDirectory, isLink } of children) {
    if (isDirectory) {
      const inside = glob.inside(name, isLink);
      if (!inside || ignore?.coversDirectory(name)) continue;
      const path = childOf(directory, name);
      wanted.push({ path, sortsAs: `${name}/`, glob: inside, ignore: ignore?.inside(name, false) });
    } else if (glob.matches(name) && !ignore?.matches(name)) {
      wanted.push({ path: childOf(directory, name), sortsAs: name });
    }
  }
  return wanted;
}

/** Depth first, listing each directory only when the loop gets there, and none that the glob rules out. */
export async function* listFiles<Handle>(
  view: View,
  top: string,
  pattern: unknown,
  options: unknown,
  handle: (path: string) => Handle,
): AsyncGenerator<Handle> {
  checkWanted(view, "files", top, options);
  const globs = Glob.forListing(pattern, (options as FilesOptions | undefined)?.ignore);
  const waiting: Wanted[] = [{ path: top, sortsAs: "", ...globs }];

  async function listUntilFile(call: FileSystemCall): Promise<void> {
    for (let next = waiting.at(-1); next?.glob; next = waiting.at(-1)) {
      const { path, glob, ignore } = next;
      view.lifetime.checkOpen("files", path);
      call.signal?.throwIfAborted();
      const wantsLink = (name: string): boolean => glob.matches(name) || glob.inside(name, true) !== undefined;
      const children = await childrenOf(view.medium, path, path === top, wantsLink, call);
      const lastFirst = wantedOf(children, path, glob, ignore).sort((a, b) => compareUtf8(b.sortsAs, a.sortsAs));
      waiting.pop();
      for (const each of lastFirst) waiting.push(each);
    }
  }

  for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
    if (next.glob) await reading(view, "files", next.path, options, listUntilFile);
    else {
      checkWanted(view, "files", top, options);
      waiting.pop();
      yield handle(next.path);
    }
  }
}
