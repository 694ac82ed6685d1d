import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runtimeTable } from "./runtime-table.js";
import { workspace } from "./workspace.js";

const page = join(workspace, "docs/runtimes.md");
const report = JSON.parse(readFileSync(process.argv[2] ?? join(workspace, "reports/certificate.json"), "utf8"));
const between = /(?<=<!-- results -->\n)[\s\S]*?(?=<!-- end of results -->)/;
const text = readFileSync(page, "utf8");
if (!between.test(text)) throw new Error(`${page} has lost the comments that mark its results.`);
const results = `\n${runtimeTable(report)}\n\n`;
writeFileSync(
  page,
  text.replace(between, () => results),
);
