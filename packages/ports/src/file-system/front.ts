import { untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { invalid, isOptions, kindOf, signalOf } from "../calls/options.js";
import type { FileSystemDriver } from "./driver.js";
import { asFailedEnding } from "./failures.js";
import type { FileSystem, RevertOptions, UnfinishedSavepoint } from "./file-system.js";
import { directoryHandle } from "./handles.js";
import { Medium } from "./medium.js";
import { Recovery } from "./recovery.js";
import { type FoundSavepoint, findUnfinished } from "./unfinished.js";
import { callOf, View } from "./view.js";

/**
 * Makes a `FileSystem` of a driver, adding handles, globs, text, undo and all else that is the same on every medium.
 *
 * @example
 * ```ts no-run
 * import { createFileSystem, type FileSystemDriver } from "@portwise/ports";
 *
 * declare const driver: FileSystemDriver; // yours: locate, read, list, write and the rest
 *
 * const fileSystem = createFileSystem(driver);
 * await fileSystem.transaction((view) => view.file("notes.txt").write("Buy milk"));
 * ```
 */
export function createFileSystem<Attributes>(driver: FileSystemDriver<Attributes>): FileSystem {
  return front(new View(new Medium(driver)));
}

/** Other values are ignored, since `revert` may be handed an error or an event as a callback. */
function forceOf(options: unknown, operation: string): boolean | undefined {
  const force = isOptions(options) ? (options as RevertOptions).force : undefined;
  if (force === undefined || typeof force === "boolean") return force;
  throw invalid(operation, undefined, `force must be true or false, not ${kindOf(force)}.`);
}

function unfinishedSavepoint(view: View, { folders, changes, startedAt }: FoundSavepoint): UnfinishedSavepoint {
  const { lifetime, medium } = view;
  const paths = folders.map(({ path }) => path);
  const settle = (operation: "commit" | "revert", work: (recovery: Recovery) => Promise<void>): Promise<void> =>
    lifetime.during(operation, undefined, async () => {
      const call = callOf(operation);
      try {
        await medium.queue.on(["/"], () => work(new Recovery(medium, call, view.cleanup)));
      } catch (error) {
        throw driverFailure(asFailedEnding(error), call, undefined, true);
      }
    });
  return {
    changes,
    startedAt,
    mayBeLive: folders.some(({ mayBeLive }) => mayBeLive),
    async revert(options) {
      const force = forceOf(options, "revert") ?? false;
      await settle("revert", (recovery) => recovery.revert(paths, force));
    },
    commit: () => settle("commit", (recovery) => recovery.commit(paths)),
  };
}

async function unfinished(view: View, options: unknown): Promise<UnfinishedSavepoint[]> {
  view.lifetime.checkOpen("unfinished");
  const signal = signalOf(options, "unfinished");
  const call = callOf("unfinished");
  const finding = view.lifetime.during("unfinished", undefined, async () => {
    await view.finishCleanup(call);
    return findUnfinished(view.medium, call);
  });
  try {
    return (await untilAborted(finding, signal)).map((found) => unfinishedSavepoint(view, found));
  } catch (error) {
    throw driverFailure(error, { ...call, signal }, undefined, false);
  }
}

function front(view: View): FileSystem {
  const { lifetime } = view;
  const root = directoryHandle(view, "/");
  const close = (): Promise<void> => view.close();
  return {
    root,
    file: root.file,
    directory: root.directory,
    tempDirectory: () =>
      lifetime.during("tempDirectory", undefined, async () => directoryHandle(view, await view.tempDirectory())),
    savepoint() {
      lifetime.checkOpen("savepoint");
      view.savepoint();
    },
    changes() {
      lifetime.checkOpen("changes");
      return view.changes();
    },
    commit: () => lifetime.during("commit", undefined, () => view.commit()),
    revert: (options) => lifetime.during("revert", undefined, () => view.revert(forceOf(options, "revert"))),
    transaction: (work, options) =>
      lifetime.during("transaction", undefined, () => {
        if (typeof work !== "function") {
          throw invalid("transaction", undefined, `The work must be a function, not ${kindOf(work)}.`);
        }
        const signal = signalOf(options, "transaction");
        return view.transaction((inner) => work(front(inner)), signal, forceOf(options, "transaction") ?? false);
      }),
    unfinished: (options) => unfinished(view, options),
    clone() {
      lifetime.checkOpen("clone");
      return front(new View(view.medium));
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
