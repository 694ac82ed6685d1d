import { invalid, kindOf } from "../calls/options.js";
import { utf8Length } from "../calls/text.js";

/** Holds undo data, uploads and temp directories. */
export const hiddenFolder = "/.portwise";

// Leaves room in a storage's 1,024-byte keys, and in a macOS path, for a prefix and for the place of undo data.
const maxPathBytes = 768;
const maxNameBytes = 255;

const emptyOrDotSegment = /\/\.{0,2}(?:\/|$)/;
const nonAscii = /[^\0-\x7f]/;
const tempPath = /^\/\.portwise\/temp-[0-9a-f]+(?=\/|$)/;
// Every spelling that some disk takes for the same name.
const hiddenPath = /^\/\.portwise[. ]*(?:\/|$)/iu;
// A disk hides such names from listings, since its writes pass through them.
const tempFileName = /^\.portwise-[0-9a-f]{16}\.tmp$/;
const forbiddenCharacter = /[\u0000-\u001f\u007f<>:"\\|?*]/;
const deviceName = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function childOf(directory: string, name: string): string {
  return directory === "/" ? `/${name}` : `${directory}/${name}`;
}

/** The directories above a path, innermost first, without the root. */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let above = parentOf(path); above !== "/"; above = parentOf(above)) ancestors.push(above);
  return ancestors;
}

export function isWithin(path: string, directory: string): boolean {
  return path === directory || path.startsWith(childOf(directory, ""));
}

/** The same for all paths that some medium takes for one. */
export function folded(path: string): string {
  return (nonAscii.test(path) ? path.normalize("NFC") : path).toUpperCase();
}

/** The temp directory that a path lies in, if any. */
export function tempDirectoryOf(path: string): string | undefined {
  return tempPath.exec(path)?.[0];
}

export function isHidden(path: string): boolean {
  return path[1] === "." && hiddenPath.test(path) && !tempPath.test(path);
}

/** Whether an entry with this name, in the root, would be the hidden folder. */
export function isHiddenName(name: string): boolean {
  return name[0] === "." && isHidden(`/${name}`);
}

/** The normalised path that `path` names, seen from the directory `base`. */
export function resolvePath(base: string, path: unknown, operation: "file" | "directory"): string {
  const refuse = (problem: string): never => {
    throw invalid(operation, path, problem);
  };
  if (typeof path !== "string") return refuse(`A path must be a string, not ${kindOf(path)}.`);
  if (path.includes("\0") || !path.isWellFormed()) refuse("A path must be well-formed Unicode without U+0000.");
  const resolved =
    normalised(path.startsWith("/") ? path : childOf(base, path)) ??
    refuse("It leads outside the root. Open a file system with a wider root.");
  if (isHidden(resolved)) refuse("The name .portwise is reserved at the root. Choose another.");
  if (operation === "file" && (resolved === "/" || path === "")) refuse("A file's path needs a name.");
  return resolved;
}

/** An absolute path without empty segments, "." and "..". `undefined` if it climbs above the root. */
function normalised(path: string): string | undefined {
  if (!emptyOrDotSegment.test(path)) return path;
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name !== "..") {
      if (name !== "" && name !== ".") names.push(name);
    } else if (names.pop() === undefined) return undefined;
  }
  return `/${names.join("/")}`;
}

function nameProblem(name: string, isNew: boolean): string | undefined {
  if (utf8Length(name) > maxNameBytes) return `is over ${maxNameBytes} bytes of UTF-8`;
  if (tempFileName.test(name)) return "is reserved for unfinished writes on a disk";
  if (name === ".portwise.") return "is reserved for empty directories on a storage";
  if (!isNew) return undefined;
  if (forbiddenCharacter.test(name)) return 'has a control character or one of <>:"\\|?*';
  if (name.endsWith(".") || name.endsWith(" ")) return "ends in a dot or a space";
  return deviceName.test(name) ? "is a device on Windows" : undefined;
}

/**
 * The directories between `nearest`, which exists, and the new entry at `path`, outermost first.
 * Refuses new names that some medium could not hold. Names that exist already are taken as they are, and with
 * `keepsName` so is the last one, which a moved or copied entry brings along.
 */
export function newParents(path: string, nearest: string, operation: string, keepsName = false): string[] {
  if (utf8Length(path) > maxPathBytes) {
    throw invalid(operation, path, `A new path has at most ${maxPathBytes} bytes of UTF-8. Shorten it.`);
  }
  const created: string[] = [];
  for (let each = path; each.length > nearest.length; each = parentOf(each)) {
    const name = nameOf(each);
    const problem = nameProblem(name, !(keepsName && each === path));
    if (problem) {
      const detail = `The name ${JSON.stringify(name)} ${problem}, so not every system could hold it. Choose another.`;
      throw invalid(operation, path, detail);
    }
    created.push(each);
  }
  return created.slice(1).reverse();
}
