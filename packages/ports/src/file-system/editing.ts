import type { Bytes } from "../calls/body.js";
import type { FsLocation } from "./driver.js";
import { type Found, isLeaf, unusable } from "./medium.js";
import { childOf, folded, nameOf, newParents, parentOf } from "./paths.js";
import { type Edit, making, removing, writing } from "./recording.js";

export interface WriteTarget {
  readonly location: FsLocation;
  /** The directories that the write will create. */
  readonly parents: readonly string[];
  readonly attributes: unknown;
}

export async function writeTarget({ medium, call }: Edit, path: string): Promise<WriteTarget> {
  const location = await medium.locate(path, "file", call, { follow: true });
  if (location.kind === "file") return { location, parents: [], attributes: location.attributes };
  if (location.kind !== "missing") throw unusable(location, "file", call.operation, path);
  return { location, parents: newParents(location.path, location.nearest, call.operation), attributes: undefined };
}

/** Writes bytes, or moves a finished upload into place. */
export async function writeFile(edit: Edit, path: string, content: Bytes | { upload: string }): Promise<void> {
  const { medium, call } = edit;
  const { location, parents, attributes } = await writeTarget(edit, path);
  const apply = (): Promise<string> =>
    "upload" in content
      ? medium.driver.move(content.upload, location.path, "file", call)
      : medium.driver.write(location.path, content, { ...call, attributes });
  await making(edit, parents, () => writing(edit, location, apply));
}

export async function createDirectory(edit: Edit, path: string): Promise<void> {
  const { medium, call } = edit;
  const location = await medium.locate(path, "directory", call, { follow: true });
  if (location.kind === "directory") return;
  if (location.kind !== "missing") throw unusable(location, "directory", call.operation, path);
  const created = path === "/" ? [] : [...newParents(location.path, location.nearest, call.operation), location.path];
  await making(edit, created, () => medium.driver.createDirectory(location.path, call));
}

function removeEntry(edit: Edit, entry: Found): Promise<void> {
  const { medium, call, journal } = edit;
  if (!journal) return medium.driver.remove(entry.path, entry.kind, call);
  return removing(edit, journal, entry, (saved) => medium.driver.move(entry.path, saved, entry.kind, call));
}

/** A link goes as itself, through either kind of handle. */
export async function deleteEntry(edit: Edit, path: string, wanted: "file" | "directory"): Promise<void> {
  const { medium, call } = edit;
  if (path === "/") {
    for (const { name, kind } of (await medium.list(path, call)) ?? []) {
      await deleteEntry(edit, childOf(path, name), kind === "directory" ? kind : "file");
    }
    return;
  }
  const location = await medium.locate(path, wanted, call);
  if (location.kind === wanted || location.kind === "other") return removeEntry(edit, location);
  if (location.kind !== "missing" && location.kind !== "blocked")
    throw unusable(location, wanted, call.operation, path);
}

/** One end of a move: the entry itself, and where it leads if it is a link. */
async function moveEnd({ medium, call }: Edit, path: string): Promise<[entry: FsLocation, behind: FsLocation]> {
  const entry = await medium.locate(path, "file", call);
  const behind = entry.kind === "other" ? await medium.locate(path, "file", call, { follow: true }) : entry;
  if (behind.kind === "directory" || !(isLeaf(entry) || entry.kind === "missing")) {
    throw unusable(behind, "file", call.operation, path);
  }
  return [entry, behind];
}

export async function moveFile(edit: Edit, from: string, to: string): Promise<void> {
  const { medium, call, journal } = edit;
  const [source, behindSource] = await moveEnd(edit, from);
  if (!isLeaf(source)) throw unusable(source, "file", call.operation, from);
  const [existing, behindTarget] = await moveEnd(edit, to);
  let target = existing;
  if (existing.path === source.path) {
    // The medium takes both names for one file, so at most its spelling changes.
    const respelled = childOf(parentOf(source.path), nameOf(to));
    if (from === to || respelled === source.path || folded(respelled) !== folded(source.path)) return;
    target = { kind: "missing", path: respelled, nearest: parentOf(respelled) };
  } else if (source.kind === "other" && behindSource.kind === "file" && behindSource.path === behindTarget.path) {
    // The link would replace the very file that it leads to.
    return;
  }
  const parents = target.kind === "missing" ? newParents(target.path, target.nearest, call.operation) : [];
  const move = (): Promise<void> =>
    making(edit, parents, () =>
      writing(edit, target, () => medium.driver.move(source.path, target.path, source.kind, call)),
    );
  if (!journal) return move();
  await removing(edit, journal, source, async (saved) => {
    // A copy and not a link: another program may yet edit the moved file in place.
    await medium.driver.copy(source.path, saved, call);
    await move();
  });
}
