import { compareUtf8 } from "../calls/text.js";
import { callError, isPortError } from "../errors.js";
import type { FileSystemCall, FsEntryKind, FsLocation } from "./driver.js";
import { type Journal, type Made, mayHaveApplied, type Removed, type Step, type Written } from "./journal.js";
import { isLeaf, type Medium } from "./medium.js";
import { childOf, folded, isWithin } from "./paths.js";

const call: FileSystemCall = { operation: "revert", signal: undefined };

function inDoubt(step: Step, path: string): boolean {
  return step.doubts?.some((doubt) => isWithin(path, doubt)) ?? false;
}

/** Undoes one journal. A step leaves the journal only when it is done, so a run that fails can be repeated. */
export class Undo {
  readonly #medium: Medium;
  readonly #journal: Journal;

  constructor(medium: Medium, journal: Journal) {
    this.#medium = medium;
    this.#journal = journal;
  }

  /** Gives the paths that it left as others had made them. */
  async run(): Promise<string[]> {
    const journal = this.#journal;
    for (const step of journal.inOrder().reverse()) {
      if (!step.ended) {
        if (step.type === "made") await this.#unmake(step);
        else if (step.type === "written") await this.#unwrite(step);
        else await this.#restore(step, step);
        step.ended = true;
        if (journal.spared.has(step.path)) journal.sparedSteps.add(step);
      }
      if (step.type !== "made") await this.#uncover(step.covers);
      journal.drop(step);
    }
    const spared = new Set(journal.spared.keys());
    for (const [path, made] of journal.spared) {
      if (made) for (const { name } of (await this.#medium.list(path, call)) ?? []) spared.add(childOf(path, name));
    }
    return [...spared].sort(compareUtf8);
  }

  /** What is at a path now. If a link has since been put on its way, it is out of reach. */
  async #look(path: string, kind: FsEntryKind): Promise<FsLocation> {
    const now = await this.#medium.locate(path, kind === "directory" ? kind : "file", call);
    return folded(now.path) === folded(path) ? now : { kind: "outside", path };
  }

  async #attempt(step: Step, path: string, change: () => Promise<unknown>): Promise<void> {
    try {
      await change();
      this.#journal.spared.delete(path);
    } catch (error) {
      if (mayHaveApplied(error)) step.doubts = [...(step.doubts ?? []), path];
      if (!isPortError(error, "not-found")) throw error;
      const detail = "Its undo data was deleted from .portwise. Call commit() to keep the files as they are.";
      throw callError("corrupt", "revert", path, { cause: error, detail });
    }
  }

  /** Whether a move that seemed to fail has used up this undo data after all, or never made it. */
  async #isSpent(step: Step, path: string, saved: string, kind: FsEntryKind): Promise<boolean> {
    return inDoubt(step, path) && (await this.#look(saved, kind)).kind === "missing";
  }

  async #unmake({ path, failed }: Made): Promise<void> {
    const { kind } = await this.#look(path, "directory");
    const gone =
      kind === "directory"
        ? await this.#medium.driver.removeIfEmpty(path, call)
        : kind === "missing" || kind === "blocked";
    if (gone) this.#journal.spared.delete(path);
    else if (!failed) this.#journal.spared.set(path, kind === "directory");
  }

  async #unwrite(step: Written): Promise<void> {
    const { path, before } = step;
    const { driver } = this.#medium;
    const now = await this.#look(path, "file");
    if (isLeaf(now) && (step.stamp ?? now.stamp) === now.stamp) {
      if (!before) return this.#attempt(step, path, () => driver.remove(path, now.kind, call));
      if (await this.#isSpent(step, path, before.saved, before.kind)) return;
      return this.#attempt(step, path, () => driver.move(before.saved, path, before.kind, call));
    }
    const isAsBefore = before
      ? isLeaf(now) && (now.stamp === before.stamp || (await this.#isOurCopy(step, path, before.saved)))
      : now.kind === "missing" || now.kind === "blocked";
    if (isAsBefore) this.#journal.spared.delete(path);
    else this.#journal.spared.set(path, false);
  }

  /** Whether the file at a path in doubt is the saved one, and not something that another wrote since. */
  async #isOurCopy(step: Step, path: string, saved: string): Promise<boolean> {
    if (!inDoubt(step, path)) return false;
    try {
      const kept = await this.#medium.driver.read(saved, call);
      if (!kept) return true;
      const present = await this.#medium.driver.read(path, call);
      return present?.length === kept.length && present.every((byte, i) => byte === kept[i]);
    } catch (error) {
      // The file stays either way. Only whether it is reported depends on the answer.
      if (isPortError(error, "too-large")) return true;
      throw error;
    }
  }

  /** Puts an entry back. Where others have made its directory anew, that is done for each thing inside. */
  async #restore(step: Removed, entry: Pick<Removed, "path" | "saved" | "kind" | "shared">): Promise<void> {
    const { path, saved, kind, shared } = entry;
    const { driver } = this.#medium;
    if (await this.#isSpent(step, path, saved, kind)) return;
    const now = await this.#look(path, kind);
    if (now.kind === "missing" || (shared && now.kind === (kind === "directory" ? "file" : "directory"))) {
      return this.#attempt(step, path, () => driver.move(saved, path, kind, call));
    }
    if (kind !== "directory" || now.kind !== "directory") {
      if (!(isLeaf(now) && kind !== "directory" && (await this.#isOurCopy(step, path, saved)))) {
        this.#journal.spared.set(path, false);
      }
      return;
    }
    const children = (await this.#medium.list(saved, call)) ?? [];
    const uses = new Map<string, number>();
    for (const { name } of children) uses.set(name, (uses.get(name) ?? 0) + 1);
    for (const { name, kind } of children) {
      const child = { path: childOf(path, name), saved: childOf(saved, name), kind, shared: uses.get(name) === 2 };
      await this.#restore(step, child);
    }
    await this.#attempt(step, path, async () => driver.copyAttributes?.(saved, path, call));
  }

  /** Tells earlier writes, of any view, the stamps that their files have come back with. */
  async #uncover(writes: readonly Written[]): Promise<void> {
    for (const write of writes) {
      if (write.ended || this.#journal.spared.has(write.path)) continue;
      const now = await this.#look(write.path, "file");
      if (!isLeaf(now)) continue;
      write.stamp = now.stamp;
      this.#medium.lastWrites.set(write.path, write);
    }
  }
}
