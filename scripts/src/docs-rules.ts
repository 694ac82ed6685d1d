import { join } from "node:path";
import { parseArgs } from "node:util";
import * as conformance from "@portwise/conformance";
import { rulePages, stalePages, writePages } from "./rule-pages.js";
import { workspace } from "./workspace.js";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const folder = join(workspace, "docs/rules");
const pages = rulePages(conformance);

if (!values.check) writePages(folder, pages);
const stale = stalePages(folder, pages);
if (stale.length > 0) {
  console.error(`docs/rules is stale: ${stale.join(", ")}. Run pnpm docs:rules, and commit the result.`);
  process.exitCode = 1;
} else {
  console.log(`docs/rules is up to date: ${[...pages.keys()].join(", ")}.`);
}
