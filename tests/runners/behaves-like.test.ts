import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { scratchFolder } from "@portwise/rigs/scratch";
import { expect, it, onTestFinished } from "vitest";

function run(...args: string[]) {
  const cwd = join(import.meta.dirname, "fixtures");
  return spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 110_000 });
}

function inPackage(name: string, file: string) {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), file);
}

function expectOneExplainedFailure({ status, stdout }: ReturnType<typeof run>) {
  for (const part of ["bad behaves like counter", "counts: Starts at one", "Not one.", "counter.next() → 2", "seed: 7"])
    expect(stdout).toContain(part);
  expect(status).toBe(1);
}

it("runs under node:test", () => {
  const result = run("--test", "--test-reporter=tap", "under-node.js");
  expect(result.stdout).toMatch(/# pass 4\n# fail 1\n# cancelled 0\n# skipped 2\n/);
  expectOneExplainedFailure(result);
});

it("runs under vitest", () => {
  const result = run(inPackage("vitest", "vitest.mjs"), "run", "--config=vitest.config.js", "--reporter=json");
  expect(JSON.parse(result.stdout)).toMatchObject({ numPassedTests: 4, numFailedTests: 1, numPendingTests: 2 });
  expectOneExplainedFailure(result);
});

it("runs under Jest, which cannot skip a running test and so gets a warning", async () => {
  const cache = await scratchFolder();
  onTestFinished(cache.remove);
  const options = ["--config=jest.config.js", `--cacheDirectory=${cache.path}`, "--json", "--runInBand"];
  const result = run("--experimental-vm-modules", inPackage("jest", "bin/jest.js"), ...options);
  expect(JSON.parse(result.stdout)).toMatchObject({ numPassedTests: 6, numFailedTests: 1 });
  expect(result.stderr).toContain("optional was not run. There is no reset().");
  expectOneExplainedFailure(result);
});
