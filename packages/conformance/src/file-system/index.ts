import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { callRules } from "./calls.js";
import { changeRules } from "./changes.js";
import { closeRules } from "./close.js";
import { copyRules } from "./copies.js";
import { directoryRules } from "./directories.js";
import { editRules } from "./edits.js";
import { failureRules } from "./failure.js";
import { undoFailureRules } from "./failure-undo.js";
import { fileRules } from "./files.js";
import type { FileSystemFixture } from "./fixture.js";
import { globRules } from "./globs.js";
import { modelRules } from "./model.js";
import { moveRules } from "./moves.js";
import { neighbourRules } from "./neighbours.js";
import { othersRules } from "./others.js";
import { pathRules } from "./paths.js";
import { resourceRules } from "./resources.js";
import { revertRules } from "./revert.js";
import { scaleRules } from "./scale.js";
import { textRules } from "./text.js";
import { transactionRules } from "./transactions.js";
import { unfinishedRules } from "./unfinished.js";

export type { FileSystemFixture } from "./fixture.js";

/** The rules that every `FileSystem` must pass. */
export const fileSystemRole: Role<FileSystemFixture> = defineRole<FileSystemFixture>({
  name: "file-system",
  follow: ["connect", "clone", "root", "parent", "file", "directory", "tempDirectory"],
  release: ({ fileSystem }) => fileSystem.close(),
  rules: [
    ...pathRules,
    ...fileRules,
    ...textRules,
    ...editRules,
    ...directoryRules,
    ...globRules,
    ...moveRules,
    ...copyRules,
    ...revertRules,
    ...changeRules,
    ...othersRules,
    ...neighbourRules,
    ...transactionRules,
    ...unfinishedRules,
    ...closeRules,
    ...callRules,
    ...modelRules,
    ...scaleRules,
    ...failureRules,
    ...undoFailureRules,
    ...resourceRules,
  ],
});
