import { invalid, kindOf } from "../calls/options.js";
import type { FileSystemDriver } from "./driver.js";
import type { FileSystem } from "./file-system.js";
import { directoryHandle } from "./handles.js";
import { Medium } from "./medium.js";
import { View } from "./view.js";

/** Makes a `FileSystem` of a driver, adding handles, globs, text, undo and all else that is the same on every medium. */
export function createFileSystem<Attributes>(driver: FileSystemDriver<Attributes>): FileSystem {
  return front(new View(new Medium(driver)));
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
    revert: () => lifetime.during("revert", undefined, () => view.revert()),
    transaction: (work) =>
      lifetime.during("transaction", undefined, () => {
        if (typeof work === "function") return view.transaction((inner) => work(front(inner)));
        throw invalid("transaction", undefined, `The work must be a function, not ${kindOf(work)}.`);
      }),
    clone() {
      lifetime.checkOpen("clone");
      return front(new View(view.medium));
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
