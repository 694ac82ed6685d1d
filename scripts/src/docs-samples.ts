import { execFile, execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "@portwise/rigs/scratch";
import { examplesOf, type Sample, samplesOf } from "./samples.js";
import { workspace } from "./workspace.js";

// Type-checks every code sample in the Markdown files and in the packages' `@example` comments, runs those that can run
// alone, and checks relative links.
// Usage: pnpm docs:samples [start of a file's path]...

// Under tests/, where every package and backend can be imported.
const project = join(workspace, "tests/.samples");
const wanted = process.argv.slice(2);

function filesMatching(...patterns: string[]): string[] {
  return execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard", ...patterns], {
    cwd: workspace,
    encoding: "utf8",
  })
    .split("\n")
    .filter((file) => file !== "" && existsSync(join(workspace, file)))
    .filter((file) => wanted.length === 0 || wanted.some((start) => file.startsWith(start)));
}

const problems: string[] = [];
const runnable: { where: string; script: string }[] = [];
let count = 0;

function addSample(page: string, { line, language, runs, file = `line-${line}.${language}`, code }: Sample): void {
  const source = join(project, "src", page, file);
  mkdirSync(dirname(source), { recursive: true });
  // Padded, so that an error's line is the page's.
  writeFileSync(source, "\n".repeat(line) + code);
  if (runs)
    runnable.push({ where: `${page}:${line}`, script: join(project, "dist", page, file.replace(/\.ts$/, ".js")) });
  count++;
}

rmSync(project, { recursive: true, force: true });
for (const page of filesMatching("*.md", ":!api")) {
  const markdown = readFileSync(join(workspace, page), "utf8");
  for (const [, target = ""] of markdown.replace(/```[\s\S]*?```/g, "").matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)) {
    if (!existsSync(join(workspace, dirname(page), target)))
      problems.push(`${page} links to ${target}, which does not exist.`);
  }
  for (const sample of samplesOf(markdown)) addSample(page, sample);
}
for (const source of filesMatching("packages/*/src/*.ts")) {
  for (const example of examplesOf(readFileSync(join(workspace, source), "utf8"))) addSample(source, example);
}
if (count === 0) {
  console.error(`No samples were found in ${wanted.join(", ")}.`);
  process.exit(1);
}

// Node 20 has no `using`, so the target is one that compiles it away.
const compilerOptions = {
  target: "es2022",
  lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"],
  module: "nodenext",
  moduleDetection: "force",
  types: ["node"],
  strict: true,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  rootDir: "src",
  outDir: "dist",
};
writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
if (spawnSync("tsc", ["-p", project], { stdio: "inherit" }).status !== 0)
  problems.push("Some samples do not type-check.");

const queue = runnable.values();
async function runSamples(): Promise<void> {
  for (const { where, script } of queue) {
    const scratch = await scratchFolder();
    await promisify(execFile)(process.execPath, [script], { cwd: scratch.path, timeout: 120_000 })
      .catch((error: Error) => problems.push(`${where} does not run. ${error.message.slice(0, 1000)}`))
      .finally(scratch.remove);
  }
}
await Promise.all([runSamples(), runSamples()]);
rmSync(project, { recursive: true, force: true });

for (const problem of problems) console.error(problem);
console.log(`${count} samples were type-checked, and ${runnable.length} were run: ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
