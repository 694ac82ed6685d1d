import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Position, planOf, runSuites } from "../run/run-suites.js";
import { type Selection, unmatchedFilter } from "../run/selection.js";
import { Misuse } from "./arguments.js";
import { loadHarnessFile } from "./harness-file.js";
import { work } from "./worker.js";

export interface HarnessJob {
  path: string;
  selection: Selection;
  /** Other harness files are in the same run, so a filter need not match anything in this one. */
  oneOfSeveral?: boolean;
  /** Other workers run this harness too. A rule goes to the one that first makes its entry in this folder. */
  claimsFolder?: string;
}

function claimIn(folder: string, { suite, rule }: Position): boolean {
  try {
    mkdirSync(join(folder, `${suite}-${rule}`));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

await work<HarnessJob>(async ({ path, selection, oneOfSeveral, claimsFolder }, host) => {
  const { suites, afterAll } = await loadHarnessFile(path);
  try {
    const complaint = !oneOfSeveral && unmatchedFilter(selection, planOf(suites, selection));
    if (complaint) throw new Misuse(complaint);
    const claim = (position: Position): boolean => claimsFolder === undefined || claimIn(claimsFolder, position);
    await runSuites(suites, selection, { ...host, claim });
  } finally {
    await afterAll();
  }
});
