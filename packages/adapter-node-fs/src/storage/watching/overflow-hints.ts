import type { StorageChangeListener } from "@portwise/ports";
import { DiskError } from "../failures.js";
import { entriesOf } from "../folders.js";
import { idPattern } from "../layout.js";
import { decodeRecord, recordText } from "../records.js";
import { yieldIfDue } from "../time-slice.js";
import type { Tree } from "../tree.js";

/** Turns events in the overflow area into keys. It remembers each file's key, whose record is deleted along with the file. */
export class OverflowHints {
  readonly #tree: Tree;
  readonly #listener: StorageChangeListener;
  readonly #keysByPath = new Map<string, string>();

  constructor(tree: Tree, listener: StorageChangeListener) {
    this.#tree = tree;
    this.#listener = listener;
  }

  /** Learns the keys of the files in a folder and below it. */
  async learn(folder: string, onKey?: (key: string) => void): Promise<void> {
    for (const entry of await entriesOf(this.#tree.base + folder.slice(0, -1))) {
      await yieldIfDue();
      if (this.#listener.signal.aborted) return;
      if (entry.isDirectory()) await this.learn(`${folder}${entry.name}/`, onKey);
      const key = entry.isFile() ? this.#keyAt(folder + entry.name) : undefined;
      if (key !== undefined) onKey?.(key);
    }
  }

  onFile(path: string): void {
    if (!idPattern.test(nameOf(path))) return;
    const key = this.#keyAt(path);
    if (key === undefined) this.#listener.changed();
    else this.#hint(path, key);
  }

  async onFolder(folder: string): Promise<void> {
    if (idPattern.test(nameOf(folder.slice(0, -1)))) return;
    for (const [path, key] of this.#keysByPath) if (path.startsWith(folder)) this.#hint(path, key);
    await this.learn(folder, (key) => this.#listener.keyChanged(key));
  }

  #hint(path: string, key: string): void {
    if (!this.#tree.entry(path)) this.#keysByPath.delete(path);
    this.#listener.keyChanged(key);
  }

  #keyAt(path: string): string | undefined {
    const id = nameOf(path);
    if (this.#keysByPath.has(path) || !idPattern.test(id)) return this.#keysByPath.get(path);
    try {
      const { key } = decodeRecord(this.#tree, id, recordText(this.#tree, id));
      this.#keysByPath.set(path, key);
      return key;
    } catch (error) {
      // The key has been deleted already, or its record is damaged, which a listing reports.
      if (error instanceof DiskError) return undefined;
      throw error;
    }
  }
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
