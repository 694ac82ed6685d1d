import { planOf, runSuites } from "../run/run-suites.js";
import { type Selection, unmatchedFilter } from "../run/selection.js";
import { Misuse } from "./arguments.js";
import { loadHarnessFile } from "./harness-file.js";
import { work } from "./worker.js";

export interface HarnessJob {
  path: string;
  selection: Selection;
}

await work<HarnessJob>(async ({ path, selection }, host) => {
  const suites = await loadHarnessFile(path);
  const complaint = unmatchedFilter(selection, planOf(suites, selection));
  if (complaint) throw new Misuse(complaint);
  await runSuites(suites, selection, host);
});
