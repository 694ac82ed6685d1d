import { existsSync } from "node:fs";
import { cp, mkdir, readdir, realpath, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { workspace } from "./discovery.js";
import { installedNode, installedPackage, installedProgram } from "./installations.js";
import type { PlannedTarget } from "./targets.js";

const catalogue = {
  node22: { find: (signal: AbortSignal) => installedNode(22, signal), flags: [] },
  node24: { find: (signal: AbortSignal) => installedNode(24, signal), flags: [] },
  bun: { find: (signal: AbortSignal) => installedProgram("bun", 1, signal), flags: ["--no-install"] },
  deno: {
    find: (signal: AbortSignal) => installedProgram("deno", 2, signal),
    flags: ["run", "--allow-all", "--no-lock", "--node-modules-dir=manual"],
  },
} as const;

/** A copy of the tests package in which the SQLite adapter finds another better-sqlite3. */
async function stageWithSqlite(sqlite: string, stage: string): Promise<string> {
  const copy = async (from: string, to: string): Promise<void> => {
    for (const name of ["package.json", "dist"])
      await cp(join(workspace, from, name), join(stage, to, name), { recursive: true });
  };
  await copy("tests", ".");
  await copy("packages/adapter-sqlite", "node_modules/@portwise/adapter-sqlite");
  await symlink(sqlite, join(stage, "node_modules/better-sqlite3"));
  for (const modules of [join(workspace, "tests/node_modules"), join(workspace, "node_modules")]) {
    for (const entry of (await readdir(modules)).filter((name) => !name.startsWith("."))) {
      const scoped = entry.startsWith("@") && (await readdir(join(modules, entry)));
      for (const name of scoped ? scoped.map((each) => join(entry, each)) : [entry]) {
        const link = join(stage, "node_modules", name);
        if (existsSync(link)) continue;
        await mkdir(dirname(link), { recursive: true });
        await symlink(await realpath(join(modules, name)), link);
      }
    }
  }
  return stage;
}

/** The command that starts a target's worker. `scratch` is the target's own folder. */
export async function workerCommand(
  { runtime, platform }: PlannedTarget,
  scratch: string,
  signal: AbortSignal,
): Promise<[string, ...string[]]> {
  const worker = "dist/conformance/worker.js";
  let root = join(workspace, "tests");
  if (runtime === undefined || runtime === "workerd") return [process.execPath, join(root, worker)];
  const { find, flags } = catalogue[runtime];
  const executable = await find(signal);
  if (platform === "sqlite") {
    // The workspace's better-sqlite3 is compiled for one version of Node. Version 13 loads on all of these.
    const sqlite = await installedPackage("better-sqlite3", 13, signal);
    root = await stageWithSqlite(sqlite, join(scratch, "stage"));
  }
  return [executable, ...flags, join(root, worker)];
}
