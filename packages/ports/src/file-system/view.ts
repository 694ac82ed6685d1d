import { untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { callError, type PortError } from "../errors.js";
import { netChanges } from "./changes.js";
import { Cleanup } from "./cleanup.js";
import type { FileSystemCall, FileSystemOperation } from "./driver.js";
import { afterPartialChange, asFailedEnding } from "./failures.js";
import type { FsChange } from "./file-system.js";
import { Journal } from "./journal.js";
import type { Medium } from "./medium.js";
import type { Edit } from "./recording.js";
import { type Reverted, revertJournal } from "./reverting.js";
import { withEitherSignal } from "./signals.js";

export function callOf(operation: FileSystemOperation): FileSystemCall {
  return { operation, signal: undefined };
}

/**
 * One view's savepoint and lifetime. Changes, `savepoint`, `commit` and `revert` take effect in the order in
 * which they were called, whether or not each was awaited.
 */
export class View {
  readonly medium: Medium;
  readonly lifetime: Lifetime = new Lifetime({});
  readonly cleanup: Cleanup;
  /** Aborts when the transaction that this view belongs to does, and ends the view's calls. */
  readonly signal: AbortSignal | undefined;
  /** The view whose transaction this one is. */
  readonly #outer: View | undefined;
  readonly #tempDirectories = new Set<string>();
  /** The views of transactions that are over, but could not be closed. */
  readonly #unclosed = new Set<View>();
  /** What failed transactions could not undo. The next revert, or closing, goes on with it. */
  #pendingUndo: Journal | undefined;
  #journal: Journal | undefined;
  #edits = new Set<Promise<void>>();
  /** The last commit or revert under way. It resolves with the journal if that stays. */
  #ending: Promise<Journal | undefined> | undefined;
  #closing: Promise<void> | undefined;
  /** A revert was to remove the root, and could not. A temp directory may have been all that was in the way. */
  #rootIsUnwanted = false;
  #released = false;
  /** It is the view of a transaction that was given `force`. */
  #forces = false;
  #lastCommitted: Journal | undefined;
  #lastReverted: Reverted | undefined;

  constructor(medium: Medium, outer?: View, signal?: AbortSignal) {
    this.medium = medium;
    this.cleanup = new Cleanup(medium);
    this.signal = signal;
    this.#outer = outer;
    medium.openViews++;
  }

  savepoint(): void {
    this.#journal ??= new Journal(this.medium, this.#outerJournal());
  }

  changes(): FsChange[] {
    return netChanges(this.#journal?.inOrder() ?? []);
  }

  /** Runs a change under the savepoint that holds at this moment. */
  edit({ operation, signal }: FileSystemCall, work: (edit: Edit) => Promise<void>): Promise<void> {
    if (this.#outer && !this.#journal && !this.#ending) return this.#outer.edit({ operation, signal }, work);
    const current = this.#journal;
    const edits = this.#edits;
    const call = callOf(operation);
    const done = (async () => {
      const stayed = await this.#ending;
      const journal = current ?? stayed;
      this.#rootIsUnwanted = false;
      await journal?.prepare(call);
      await work({ medium: this.medium, call, signal, journal, removeLater: (folder) => this.cleanup.remove(folder) });
    })().finally(() => edits.delete(done));
    edits.add(done);
    return done;
  }

  async tempDirectory(): Promise<string> {
    const path = this.medium.newFolder("temp");
    const call = callOf("tempDirectory");
    this.#tempDirectories.add(path);
    this.medium.tempDirectories.add(path);
    try {
      await this.#journal?.prepare(call);
      await this.medium.driver.createDirectory(path, call);
    } catch (error) {
      throw driverFailure(error, call, undefined, true);
    }
    return path;
  }

  commit(): Promise<void> {
    return this.#end("commit", async (journal) => {
      const parent = this.#outerJournal();
      if (journal && parent) parent.adopt(journal);
      else if (journal) {
        this.#lastCommitted = journal;
        this.cleanup.commit(journal);
      }
    });
  }

  revert(force: boolean = this.#forces): Promise<void> {
    return this.#end("revert", async (journal) => {
      const pending = this.#pendingUndo;
      this.#pendingUndo = undefined;
      if (journal && pending) journal.adopt(pending);
      const undoing = journal ?? pending;
      if (!undoing) return undefined;
      try {
        const parent = (): Journal | undefined => this.#outerJournal();
        this.#lastReverted = await revertJournal(this.medium, undoing, { force, parent, cleanup: this.cleanup });
        return this.#lastReverted;
      } catch (error) {
        if (!journal) this.#undoLater(pending);
        throw error;
      }
    });
  }

  /** Runs `work` on a view of its own, which is closed afterwards. */
  transaction<T>(work: (view: View) => Promise<T>, signal: AbortSignal | undefined, force: boolean): Promise<T> {
    return withEitherSignal(signal, this.signal, async (either) => {
      const view = new View(this.medium, this, either);
      view.#forces = force;
      view.savepoint();
      let result: T;
      try {
        result = await view.#run(work);
      } catch (error) {
        await view.#revertAfter(error).finally(() => this.#closeInner(view));
        throw error;
      }
      view.#lastCommitted = undefined;
      const failures: unknown[] = [];
      await view.commit().catch((failure: unknown) => failures.push(failure));
      await this.#closeInner(view);
      // Undo data that is left over is no failure. But a commit that the medium has not heard of could be reverted.
      if (failures.length > 0 && view.#isCommitInDoubt()) throw afterPartialChange(failures[0]);
      return result;
    });
  }

  async #run<T>(work: (view: View) => Promise<T>): Promise<T> {
    // The other branches of a failed `Promise.all` run on. What they changed from here on would not be recorded.
    const result = await untilAborted((async () => work(this))(), this.signal).finally(() => this.lifetime.close());
    // An abort may have cut short a change that the work did not wait for.
    this.signal?.throwIfAborted();
    return result;
  }

  async #revertAfter(error: unknown): Promise<void> {
    await this.revert().catch((failure: PortError) => {
      const canGoOn = this.#journal ?? this.#pendingUndo;
      // Sparing what others wrote is no failure here: the caller has an error of its own to hear about.
      if (!canGoOn && !this.#lastReverted?.wasLost) return;
      const advice = canGoOn ? " Call revert() to go on." : "";
      const detail = `Its work threw (see the cause), and is not undone: ${failure.message}${advice}`;
      throw callError(failure.code, "transaction", undefined, { cause: error, outcomeUnknown: true, detail });
    });
  }

  #isCommitInDoubt(): boolean {
    return this.#lastCommitted?.committed === false;
  }

  /** Closes a transaction's view, and takes over what it could not finish. */
  async #closeInner(view: View): Promise<void> {
    this.#undoLater(view.#journal);
    this.#undoLater(view.#pendingUndo);
    view.#journal = undefined;
    view.#pendingUndo = undefined;
    await view.close().catch(() => this.#unclosed.add(view));
  }

  /** Goes on with what earlier failures left to do in the hidden folder. */
  async finishCleanup(call: FileSystemCall): Promise<void> {
    for (const view of this.#unclosed) await view.close().then(() => this.#unclosed.delete(view));
    await this.cleanup.run(call);
  }

  close(): Promise<void> {
    this.#closing ??= this.#finish().catch((error: unknown) => {
      this.#closing = undefined;
      throw driverFailure(error, callOf("close"), undefined, true);
    });
    return this.#closing;
  }

  async #finish(): Promise<void> {
    await this.lifetime.close();
    const failures: unknown[] = [];
    const note = (error: unknown): number => failures.push(error);
    await this.revert().catch(note);
    if (this.#journal || this.#pendingUndo) throw failures[0];
    for (const view of this.#unclosed) await view.close().then(() => this.#unclosed.delete(view), note);
    for (const path of this.#tempDirectories) {
      this.medium.tempDirectories.delete(path);
      this.cleanup.remove(path);
    }
    this.#tempDirectories.clear();
    await this.cleanup.run(callOf("close"));
    if (this.#rootIsUnwanted) await this.#removeRoot(callOf("close"));
    if (!this.#released) {
      this.#released = true;
      if (--this.medium.openViews === 0) await this.medium.driver.close?.();
    }
    if (failures.length > 0) throw failures[0];
  }

  async #removeRoot(call: FileSystemCall): Promise<void> {
    this.#rootIsUnwanted = !(await this.medium.queue.on(["/"], () => this.medium.driver.removeIfEmpty("/", call)));
  }

  #undoLater(journal: Journal | undefined): void {
    if (journal) (this.#pendingUndo ??= new Journal(this.medium)).adopt(journal);
  }

  #outerJournal(): Journal | undefined {
    const outer = this.#outer;
    return outer && (outer.#journal ?? outer.#outerJournal());
  }

  /** Ends the savepoint once the calls made so far are done. If `settle` fails, the savepoint stays. */
  async #end(
    operation: "commit" | "revert",
    settle: (journal: Journal | undefined) => Promise<Reverted | void>,
  ): Promise<void> {
    const call = callOf(operation);
    const edits = this.#edits;
    const previous = this.#ending;
    let journal = this.#journal;
    let finish = (_stayed: Journal | undefined): void => {};
    const ending = new Promise<Journal | undefined>((resolve) => {
      finish = resolve;
    });
    this.#edits = new Set();
    this.#journal = undefined;
    this.#ending = ending;
    try {
      const stayed = await previous;
      await Promise.allSettled(edits);
      if (journal && stayed) journal.adopt(stayed);
      journal ??= stayed;
      const outcome = await settle(journal);
      journal = undefined;
      const cleaning = this.cleanup.run(call);
      // A conflict is told only once, so it goes before a failure to clean up, which is tried again later.
      if (outcome?.failure) throw await cleaning.catch(() => {}).then(() => outcome.failure);
      await cleaning;
      if (outcome?.removeRoot) await this.#removeRoot(call);
    } catch (error) {
      throw driverFailure(asFailedEnding(error), call, undefined, true);
    } finally {
      if (this.#ending === ending) {
        this.#ending = undefined;
        this.#resume(journal);
        finish(journal && this.#journal);
      } else finish(journal);
    }
  }

  /** Goes on recording after a failed revert, together with any savepoint that was set meanwhile. */
  #resume(stayed: Journal | undefined): void {
    if (stayed && this.#journal) this.#journal.adopt(stayed);
    else this.#journal ??= stayed;
  }
}
