import { isPortError } from "../errors.js";
import type { FileSystemCall, FsEntryKind } from "./driver.js";
import type { Medium } from "./medium.js";
import { tempDirectoryOf } from "./paths.js";

// A journal is undone from its last step to its first. That order makes swaps of files and directories, and
// two names for one file, come out right with no rule of their own. Steps hold names; bytes stay on the medium.

interface Recorded {
  readonly path: string;
  readonly order: number;
  /** Paths whose change or restoring failed with an unknown outcome. What is there may be our own doing. */
  doubts?: string[];
  /** The step is undone or committed. */
  ended?: boolean;
}

/** A file was created or replaced. */
export interface Written extends Recorded {
  readonly type: "written";
  /** The file that it replaced: where that is kept, and the stamp that it had. */
  readonly before: { readonly saved: string; readonly kind: FsEntryKind; readonly stamp: string } | undefined;
  /** The stamp that we left. Unknown after a lost reply, if the medium could not be asked either. */
  stamp: string | undefined;
  /** Recorded writes whose files this step took away. Bringing those back may give them new stamps. */
  readonly covers: readonly Written[];
}

/** One directory of a deleted tree. Its files' names are joined by "/", which takes far less room than an array. */
export type Folder = readonly [path: string, fileNames: string];

/** A file or a whole tree was deleted, or a file was moved away. */
export interface Removed extends Recorded {
  readonly type: "removed";
  readonly kind: FsEntryKind;
  readonly saved: string;
  readonly folders: readonly Folder[];
  /** A file and a directory shared this path, as they can in a storage, and the other one stayed. */
  readonly shared: boolean;
  readonly covers: readonly Written[];
}

/** A directory was created. */
export interface Made extends Recorded {
  readonly type: "made";
  /** The change that needed it failed, so it may not exist. */
  failed: boolean;
}

export type Step = Written | Removed | Made;

/** Whether a failed call of a driver may have changed something. */
export function mayHaveApplied(error: unknown): boolean {
  return !isPortError(error) || error.outcomeUnknown;
}

/** The changes since one savepoint. */
export class Journal {
  readonly steps: Set<Step> = new Set();
  /** The hidden folders that hold its undo data. */
  readonly folders: Set<string> = new Set();
  /** Paths that a revert has spared so far, each with whether it is a directory of our making. */
  readonly spared: Map<string, boolean> = new Map();
  /** The steps that a revert could not undo, since it spared their paths. */
  readonly sparedSteps: Set<Step> = new Set();
  /** The root did not exist before the first change. */
  rootWasMissing = false;
  readonly #medium: Medium;
  #folder: string | undefined;
  #slots = 0;
  #prepared: Promise<void> | undefined;

  constructor(medium: Medium) {
    this.#medium = medium;
  }

  /** Comes before each change, which may create the root. All wait for one promise, so they keep their order. */
  prepare(call: FileSystemCall): Promise<void> {
    this.#prepared ??= this.#medium.locate("/", "directory", call, { follow: true }).then(
      ({ kind }) => {
        this.rootWasMissing ||= kind === "missing";
      },
      (error: unknown) => {
        this.#prepared = undefined;
        throw error;
      },
    );
    return this.#prepared;
  }

  /** A free path for undo data. */
  slot(): string {
    this.#folder ??= this.#medium.newFolder("undo");
    this.folders.add(this.#folder);
    return `${this.#folder}/${this.#slots++}`;
  }

  add<S extends Step>(step: Omit<S, "order">): S {
    const ordered = { ...step, order: this.#medium.steps++ } as S;
    this.steps.add(ordered);
    return ordered;
  }

  /** Takes over another journal's steps and undo data. */
  adopt(other: Journal): void {
    for (const step of other.steps) this.steps.add(step);
    for (const folder of other.folders) this.folders.add(folder);
    for (const [path, made] of other.spared) this.spared.set(path, made);
    for (const step of other.sparedSteps) this.sparedSteps.add(step);
    if (other.rootWasMissing) this.rootWasMissing = true;
  }

  /**
   * Takes over what the revert of an inner transaction had to leave. The change that stood in its way may be
   * this savepoint's own, or a sibling transaction's, and once that is undone these steps can be too.
   */
  adoptSpared(inner: Journal): void {
    if (inner.rootWasMissing) this.rootWasMissing = true;
    const left = [...inner.sparedSteps].filter(({ path }) => inner.spared.has(path));
    if (left.length === 0) return;
    for (const step of left) {
      step.ended = false;
      this.steps.add(step);
    }
    for (const folder of inner.folders) this.folders.add(folder);
    inner.folders.clear();
  }

  /** Oldest first, without those in a temp directory that is gone. */
  inOrder(): Step[] {
    const matters = ({ path }: Step): boolean => {
      const temp = tempDirectoryOf(path);
      return temp === undefined || this.#medium.tempDirectories.has(temp);
    };
    return [...this.steps].filter(matters).sort((a, b) => a.order - b.order);
  }

  drop(step: Step): void {
    step.ended = true;
    this.steps.delete(step);
    if (this.#medium.lastWrites.get(step.path) === step) this.#medium.lastWrites.delete(step.path);
  }
}
