import type { FileSystemCall, FsLocation } from "./driver.js";
import { type Folder, type Journal, type Made, mayHaveApplied, type Removed, type Written } from "./journal.js";
import { type Found, isLeaf, type Medium } from "./medium.js";
import { childOf, hiddenFolder } from "./paths.js";

// Each function here wraps one change of the driver's: it first saves what the change will take away, and
// afterwards records what happened, also when the change failed with an unknown outcome.

/** One changing call of the application's. */
export interface Edit {
  readonly medium: Medium;
  /** Has no signal: a change that has begun is seen through, so that the journal stays true. */
  readonly call: FileSystemCall;
  readonly journal: Journal | undefined;
}

/** Our own recorded write, if that is what is at a location. */
function lastWrite(medium: Medium, location: FsLocation): Written[] {
  const step = medium.lastWrites.get(location.path);
  return step && isLeaf(location) && (step.stamp ?? location.stamp) === location.stamp ? [step] : [];
}

/** What is at a path after a lost reply, if the medium will say. */
function lookAgain({ medium, call }: Edit, path: string): Promise<FsLocation | undefined> {
  return medium.locate(path, "file", call, { brief: true }).catch(() => undefined);
}

/** `apply` creates these directories. */
export async function making<T>({ journal }: Edit, paths: readonly string[], apply: () => Promise<T>): Promise<T> {
  // Recorded beforehand, since a change beside this one may find them there and finish first.
  const shown = paths.filter((path) => path !== hiddenFolder);
  const steps = journal ? shown.map((path) => journal.add<Made>({ type: "made", path, failed: false })) : [];
  try {
    return await apply();
  } catch (error) {
    for (const step of steps) step.failed = !mayHaveApplied(error);
    throw error;
  }
}

/** `apply` puts a file at `target`, and gives its stamp. */
export async function writing(edit: Edit, target: FsLocation, apply: () => Promise<string>): Promise<void> {
  const { medium, call, journal } = edit;
  if (!journal) {
    await apply();
    return;
  }
  const { driver } = medium;
  const { path } = target;
  const covers = lastWrite(medium, target);
  // However often a file is rewritten, only its first state is kept.
  const own = covers.find((step) => journal.steps.has(step) && !step.ended);
  const before = !own && isLeaf(target) ? { saved: journal.slot(), kind: target.kind, stamp: target.stamp } : undefined;
  if (before) await (driver.link?.(path, before.saved, call) ?? driver.copy(path, before.saved, call));
  const record = (stamp: string | undefined): void => {
    if (own) own.stamp = stamp;
    else medium.lastWrites.set(path, journal.add<Written>({ type: "written", path, before, stamp, covers }));
  };
  try {
    record(await apply());
  } catch (error) {
    if (!mayHaveApplied(error)) throw error;
    const now = await lookAgain(edit, path);
    if (!now) record(undefined);
    else if (isLeaf(now) && now.path === path && !(isLeaf(target) && target.stamp === now.stamp)) record(now.stamp);
    throw error;
  }
}

async function survey({ medium, call }: Edit, top: string): Promise<{ folders: Folder[]; covers: Written[] }> {
  const folders: Folder[] = [];
  const covers: Written[] = [];
  const waiting = [top];
  for (let directory = waiting.pop(); directory !== undefined; directory = waiting.pop()) {
    const fileNames: string[] = [];
    for (const { name, kind } of (await medium.list(directory, call)) ?? []) {
      const path = childOf(directory, name);
      if (kind === "directory") waiting.push(path);
      else {
        fileNames.push(name);
        if (medium.lastWrites.has(path)) covers.push(...lastWrite(medium, await medium.locate(path, "file", call)));
      }
    }
    folders.push([directory, fileNames.join("/")]);
  }
  return { folders, covers };
}

/** `apply` takes an entry away, and leaves it or a copy at the path that it is given. */
export async function removing(
  edit: Edit,
  journal: Journal,
  entry: Found,
  apply: (saved: string) => Promise<unknown>,
): Promise<void> {
  const { medium, call } = edit;
  const { path, kind } = entry;
  const otherKind = kind === "directory" ? "file" : "directory";
  const shared = (await medium.locate(path, otherKind, call, { brief: true })).kind === otherKind;
  const inside = kind === "directory" ? await survey(edit, path) : { folders: [], covers: lastWrite(medium, entry) };
  const step = journal.add<Removed>({ type: "removed", path, kind, saved: journal.slot(), shared, ...inside });
  try {
    await apply(step.saved);
  } catch (error) {
    const now = !mayHaveApplied(error) ? entry : kind === "directory" ? undefined : await lookAgain(edit, path);
    if (now && isLeaf(now) ? now.path === path && now.stamp === entry.stamp : now === entry) journal.drop(step);
    else step.doubts = [path];
    throw error;
  }
}
