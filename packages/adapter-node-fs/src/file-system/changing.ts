import { randomInt } from "node:crypto";
import * as fs from "node:fs/promises";
import { dirname } from "node:path";
import type { Bytes } from "@portwise/ports";
import { errnoOf } from "../storage/failures.js";
import { flushFolder } from "../storage/flusher.js";
import {
  copyEntry,
  draftBeside,
  ifAllowed,
  type Ownership,
  removeFile,
  removeTree,
  rename,
  stampOf,
} from "./entries.js";
import { statOf } from "./links.js";
import type { Root } from "./root.js";

/** One call of the driver's that changes the disk. Its paths are absolute. */
export class Change {
  /** Something that the application can see may have changed. */
  applied = false;
  readonly #root: Root;
  readonly #strict: boolean;

  constructor(root: Root, strict: boolean) {
    this.#root = root;
    this.#strict = strict;
  }

  async write(path: string, body: Bytes | AsyncIterable<Bytes>, kept: Ownership | undefined): Promise<string> {
    const draft = draftBeside(path);
    const [file, made] = await this.#root.withParents(path, () => fs.open(draft, "wx", kept ? 0o600 : 0o666));
    try {
      await this.#fill(file, body, kept).finally(() => file.close());
      const stamp = stampOf(await fs.lstat(draft, { bigint: true }));
      await rename(draft, path);
      await this.#done(path, made);
      return stamp;
    } catch (error) {
      await removeFile(draft).catch(() => {});
      this.applied ||= made !== undefined && !this.#isHidden(path);
      throw error;
    }
  }

  async createDirectory(path: string): Promise<void> {
    const mode = this.#root.folderMode(path);
    const create = (): Promise<void> =>
      fs.mkdir(path, { mode }).catch(async (error: unknown) => {
        if (errnoOf(error) !== "EEXIST" || !(await statOf(path))?.isDirectory()) throw error;
      });
    await this.#done(path, (await this.#root.withParents(path, create))[1]);
  }

  async copy(from: string, to: string): Promise<void> {
    await this.#root.withParents(to, () => copyEntry(from, to, false));
  }

  async link(from: string, to: string): Promise<void> {
    // Some disks have no hard links, Linux allows none to another user's file, and macOS follows a symbolic link.
    const isFile = (await fs.lstat(from)).isFile();
    const linked = isFile && (await this.#root.withParents(to, () => fs.link(from, to)).then(Boolean, () => false));
    if (!linked) await this.copy(from, to);
  }

  async move(from: string, to: string): Promise<string> {
    const [source, target] = await Promise.all([fs.lstat(from, { bigint: true }), statOf(to)]);
    const isOneFile = target?.ino === source.ino && target.dev === source.dev;
    const [, made] = await this.#root.withParents(to, async () => {
      try {
        await (isOneFile ? this.#renameOntoItself(from, to) : rename(from, to));
      } catch (error) {
        // Besides a mount inside the root, this is what a container's overlay says for a folder of its image.
        if (errnoOf(error) !== "EXDEV") throw error;
        await this.#moveAcrossDevices(from, to, source.isDirectory());
      }
    });
    await this.#done(to, made);
    if (dirname(from) !== dirname(to)) await this.#done(from);
    return stampOf((await statOf(to)) ?? source);
  }

  async remove(path: string, isDirectory: boolean): Promise<void> {
    if (!isDirectory) await removeFile(path);
    else if (!this.#isHidden(path) || (await statOf(dirname(path)))?.isDirectory()) {
      this.applied = true;
      await removeTree(path, this.#isHidden(path));
    }
    if (isDirectory) this.#root.removed(path);
    await this.#done(path);
  }

  async #fill(file: fs.FileHandle, body: Bytes | AsyncIterable<Bytes>, kept: Ownership | undefined): Promise<void> {
    await fs.writeFile(file, body);
    const { mtimeMs, uid, gid } = await file.stat();
    if (kept) {
      if (kept.uid !== uid || kept.gid !== gid) await ifAllowed(file.chown(kept.uid, kept.gid));
      await ifAllowed(file.chmod(kept.mode));
    }
    // A disk's clock ticks in milliseconds, so another program's write in the same tick would leave the same
    // time. Setting ours back by under a millisecond gives it a time that no later write can have.
    const seconds = (mtimeMs - randomInt(10, 1000) / 1000) / 1000;
    await ifAllowed(file.utimes(seconds, seconds));
    if (this.#strict) await file.sync();
  }

  /** `rename` does nothing between two hard links, and some disks ignore a change of case alone. */
  async #renameOntoItself(from: string, to: string): Promise<void> {
    const draft = draftBeside(from);
    await rename(from, draft);
    await rename(draft, to).catch(async (error: unknown) => {
      await rename(draft, from);
      throw error;
    });
    this.applied = true;
    await removeFile(draft);
  }

  async #moveAcrossDevices(from: string, to: string, isDirectory: boolean): Promise<void> {
    const draft = draftBeside(to);
    try {
      await copyEntry(from, draft, this.#strict);
      await rename(draft, to);
    } catch (error) {
      await (isDirectory ? removeTree(draft, true) : removeFile(draft)).catch(() => {});
      throw error;
    }
    await this.#done(to);
    await this.remove(from, isDirectory);
  }

  #isHidden(path: string): boolean {
    return this.#root.relative(path)?.startsWith("/.portwise/") ?? false;
  }

  /** Makes the entry at `path` durable, and the folders from `made` down. Nothing hidden is needed after a crash. */
  async #done(path: string, made: string = path): Promise<void> {
    this.applied = true;
    if (!this.#strict || this.#isHidden(path)) return;
    for (let entry = path; entry.length >= made.length; entry = dirname(entry)) await flushFolder(dirname(entry));
  }
}
