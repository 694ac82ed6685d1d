import type { CallOptions, Storage } from "@portwise/ports";
import { Occupancy } from "./occupancy.js";

/** An empty object of this name makes its directory exist. It ends in a dot, so no file can be given it. */
export const markerName = ".portwise.";

export function prefixOf(path: string): string {
  return path === "/" ? "" : `${path.slice(1)}/`;
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

/** Undo data and uploads, whose folders need not outlast their contents. */
export function isUndoOrUpload(path: string): boolean {
  return /^\/\.portwise(?:$|\/(?:undo|upload)-)/.test(path);
}

/** A directory exists while any key lies under it. This class gives an empty one a marker. */
export class Directories {
  readonly #storage: Storage;
  readonly #occupancy: Occupancy;
  /** Keys and prefixes that are being taken away. They cannot be counted on to keep their directory. */
  readonly #removing = new Set<string>();
  /** Directories that we marked only because they were emptied. Refilling one puts the keys back as they were. */
  readonly #emptied = new Set<string>();

  constructor(storage: Storage) {
    this.#storage = storage;
    this.#occupancy = new Occupancy(storage);
  }

  async firstKeys(path: string, limit: number): Promise<string[]> {
    const keys: string[] = [];
    for await (const key of this.#storage.keys({ prefix: prefixOf(path), limit })) keys.push(key);
    return keys;
  }

  /** The present moment, to pass to `exists` later. */
  now(): number {
    return this.#occupancy.now();
  }

  /** The answer held at some time after `since`. */
  async exists(path: string, options: CallOptions, since: number): Promise<boolean> {
    return path === "/" || this.#occupancy.hasKeys(prefixOf(path), options, since);
  }

  async mark(path: string): Promise<void> {
    await this.#storage.put(prefixOf(path) + markerName, "");
  }

  /** Runs `remove`, which takes `path` away. The parent is marked first, so that no failure can make it vanish. */
  async keepingParent<T>(path: string, isDirectory: boolean, remove: () => Promise<T>): Promise<T> {
    const parent = parentOf(path);
    if (isDirectory) this.#occupancy.forget(prefixOf(path));
    if (parent === "/" || isUndoOrUpload(parent)) return remove();
    const key = isDirectory ? prefixOf(path) : path.slice(1);
    const removing = [...this.#removing.add(key)];
    try {
      if (!(await this.#occupancy.outlasts(prefixOf(parent), removing))) {
        this.#emptied.add(parent);
        await this.mark(parent);
      }
      const result = await remove();
      this.#emptied.delete(path);
      return result;
    } finally {
      this.#removing.delete(key);
    }
  }

  /** Follows the arrival of something at `path`, and removes the markers that we put above it. */
  async unmarkParents(path: string): Promise<void> {
    for (let above = parentOf(path); above !== "/"; above = parentOf(above)) {
      const prefix = prefixOf(above);
      if (!this.#emptied.has(above) || [...this.#removing].some((key) => key.startsWith(prefix))) continue;
      this.#emptied.delete(above);
      // The change itself has succeeded, and a marker that is left over does no harm.
      await this.#storage.delete(prefix + markerName).catch(() => {});
    }
  }
}
