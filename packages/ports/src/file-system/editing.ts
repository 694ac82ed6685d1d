import type { Bytes } from "../calls/body.js";
import { callError, isPortError } from "../errors.js";
import { checksum } from "./checksum.js";
import type { FsEntry, FsLocation } from "./driver.js";
import { inSteps, unusable } from "./failures.js";
import { type Found, isLeaf } from "./medium.js";
import { childOf, folded, nameOf, newParents, parentOf } from "./paths.js";
import { type Edit, recordMkdirs, recordRemoval, recordWrite } from "./recording.js";
import { backupOf, type Content } from "./steps.js";

const maxAttempts = 50;

export interface WriteOptions {
  /** Default: as the file is now, and `false` for a new one. */
  readonly executable?: boolean | undefined;
  /** The file is a copy of one with the same name, so the name is not new. */
  readonly keepsName?: boolean;
  /** For a new file. Default: the medium's. */
  readonly attributes?: unknown;
}

export interface WriteTarget {
  readonly location: FsLocation;
  /** The directories that the write will create. */
  readonly parents: readonly string[];
  readonly attributes: unknown;
}

/** A long stream that is waiting in a hidden folder. */
export interface Upload {
  readonly upload: string;
  readonly checksum: string;
}

function attributesFor({ medium, call }: Edit, path: string, kept: unknown, executable: boolean | undefined): unknown {
  if (executable === undefined) return kept;
  if (medium.driver.withExecutable) return medium.driver.withExecutable(kept, executable);
  if (!executable && kept === undefined) return undefined;
  const detail = "This file system's driver has no executable bit. Leave it out, or upgrade the adapter.";
  throw callError("unsupported", call.operation, path, { detail });
}

export async function writeTarget(edit: Edit, path: string, options: WriteOptions = {}): Promise<WriteTarget> {
  const { medium, call } = edit;
  const location = await medium.locate(path, "file", call, { follow: true });
  if (location.kind === "file") {
    return { location, parents: [], attributes: attributesFor(edit, path, location.attributes, options.executable) };
  }
  if (location.kind !== "missing") throw unusable(location, "file", call.operation, path);
  const parents = newParents(location.path, location.nearest, call.operation, options.keepsName);
  return { location, parents, attributes: attributesFor(edit, path, options.attributes, options.executable) };
}

/** Writes bytes, or moves a finished upload into place. */
export async function writeTo(
  edit: Edit,
  target: WriteTarget,
  content: Bytes | Upload,
  ifStamp?: string,
): Promise<void> {
  const { medium, call } = edit;
  const { location, parents, attributes } = target;
  const apply = (): Promise<string> =>
    "upload" in content
      ? medium.driver.move(content.upload, location.path, "file", call)
      : medium.driver.write(location.path, content, {
          operation: call.operation,
          signal: call.signal,
          attributes,
          ifStamp,
        });
  const sum = (): string => ("upload" in content ? content.checksum : checksum(content));
  await (edit.journal ? recordMkdirs(edit, parents, () => recordWrite(edit, location, sum, apply)) : apply());
}

/**
 * For content that was made from the file with this stamp. Writes it and gives `true`, unless another has changed the
 * file since.
 */
export async function writeIfUnchanged(
  edit: Edit,
  path: string,
  content: Bytes | Upload,
  stamp: string,
): Promise<boolean> {
  const hasStamp = ({ location }: WriteTarget): boolean => location.kind === "file" && location.stamp === stamp;
  const target = await writeTarget(edit, path);
  if (!hasStamp(target)) return false;
  try {
    await writeTo(edit, target, content, stamp);
    return true;
  } catch (error) {
    const isRefusal = isPortError(error, "conflict") && !error.outcomeUnknown;
    if (isRefusal && !hasStamp(await writeTarget(edit, path))) return false;
    throw error;
  }
}

/** Repeats a read, change and write until `attempt` says that no other write came in between. */
export async function retryIfChanged({ call }: Edit, path: string, attempt: () => Promise<boolean>): Promise<void> {
  for (let count = 0; count < maxAttempts; count++) if (await attempt()) return;
  const detail = `Others changed the file during each of ${maxAttempts} attempts. Try again when they have finished.`;
  throw callError("conflict", call.operation, path, { detail });
}

export async function writeFile(
  edit: Edit,
  path: string,
  content: Bytes | Upload,
  options?: WriteOptions,
): Promise<void> {
  await writeTo(edit, await writeTarget(edit, path, options), content);
}

/** Tells whether the directory is new. */
export async function createDirectory(edit: Edit, path: string, keepsName = false): Promise<boolean> {
  const { medium, call } = edit;
  const location = await medium.locate(path, "directory", call, { follow: true });
  if (location.kind === "directory") return false;
  if (location.kind !== "missing") throw unusable(location, "directory", call.operation, path);
  const created =
    path === "/" ? [] : [...newParents(location.path, location.nearest, call.operation, keepsName), location.path];
  await recordMkdirs(edit, created, () => medium.driver.createDirectory(location.path, call));
  return true;
}

export function removeEntry(edit: Edit, entry: Found): Promise<void> {
  const { medium, call, journal } = edit;
  if (!journal) return medium.driver.remove(entry.path, entry.kind, call);
  return recordRemoval({ ...edit, journal }, entry, "move", (step) =>
    medium.driver.move(entry.path, backupOf(step), entry.kind, call),
  );
}

/** For a call that would otherwise pass over the entry in silence. */
export function refuseInvalidName({ call }: Edit, directory: string, { name, invalidName }: FsEntry): void {
  if (!invalidName) return;
  const detail = `The name of ${JSON.stringify(childOf(directory, name))} is not UTF-8. Rename it with another program.`;
  throw callError("unsupported", call.operation, directory, { detail });
}

/** A link goes as itself, through either kind of handle. */
export async function deleteEntry(edit: Edit, path: string, wanted: "file" | "directory"): Promise<void> {
  const { medium, call } = edit;
  if (path === "/") {
    const entries = (await medium.listAll(path, call)) ?? [];
    for (const entry of entries) refuseInvalidName(edit, path, entry);
    return inSteps(async (step) => {
      for (const { name, kind } of entries) {
        await step(() => deleteEntry(edit, childOf(path, name), kind === "directory" ? kind : "file"));
      }
    });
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

/** The new spelling of `source`, where the medium takes `to` for the same entry. `undefined` if there is none. */
export function respelled(source: string, from: string, to: string): string | undefined {
  const path = childOf(parentOf(source), nameOf(to));
  return from === to || path === source || folded(path) !== folded(source) ? undefined : path;
}

export async function moveFile(edit: Edit, from: string, to: string): Promise<void> {
  const [source, behindSource] = await moveEnd(edit, from);
  if (!isLeaf(source)) throw unusable(source, "file", edit.call.operation, from);
  const [target, behindTarget] = await moveEnd(edit, to);
  if (target.path === source.path) {
    const path = respelled(source.path, from, to);
    if (path !== undefined) await moveLeaf(edit, source, { kind: "missing", path, nearest: parentOf(path) });
    return;
  }
  const wouldReplaceItsOwnFile =
    source.kind === "other" && behindSource.kind === "file" && behindSource.path === behindTarget.path;
  if (!wouldReplaceItsOwnFile) await moveLeaf(edit, source, target);
}

/** Moves a file or a link to a free path, or over another. */
export async function moveLeaf(edit: Edit, source: Found, target: FsLocation): Promise<void> {
  const { medium, call, journal } = edit;
  const keepsName = nameOf(source.path) === nameOf(target.path);
  const parents = target.kind === "missing" ? newParents(target.path, target.nearest, call.operation, keepsName) : [];
  const move = (): Promise<string> => medium.driver.move(source.path, target.path, source.kind, call);
  if (!journal) {
    await move();
    return;
  }
  // A copy and not a link: another program may yet edit the moved file in place.
  await recordRemoval({ ...edit, journal }, source, "copy", ({ order }) => {
    const content = (): Content => ({ copyOf: order });
    return recordMkdirs(edit, parents, () => recordWrite(edit, target, content, move));
  });
}
