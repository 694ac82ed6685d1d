import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { cp, mkdir, readdir, realpath, rm, symlink, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { workspace } from "./discovery.js";
import type { PlannedTarget } from "./targets.js";

const catalogue = {
  node22: { specifier: "node@22", program: "node", flags: [] },
  node24: { specifier: "node@24", program: "node", flags: [] },
  bun: { specifier: "bun@1", program: "bun", flags: ["--no-install"] },
  deno: {
    specifier: "deno@2",
    program: "deno",
    flags: ["run", "--allow-all", "--no-lock", "--node-modules-dir=manual"],
  },
} as const;

const installations = new Map<string, Promise<string>>();

// Outside the workspace, because a dependency named "node" would replace Node for all of it.
function cacheFolder(): string {
  const { PORTWISE_RUNTIMES, XDG_CACHE_HOME } = process.env;
  return resolve(PORTWISE_RUNTIMES || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "portwise", "runtimes"));
}

async function install(specifier: string, signal: AbortSignal): Promise<string> {
  const folder = join(cacheFolder(), specifier);
  const finished = join(folder, "installed");
  if (existsSync(finished)) return join(folder, "node_modules");
  try {
    await rm(join(folder, "node_modules"), { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, "package.json"), '{ "private": true }\n');
    const args = ["install", "--prefix", folder, "--no-audit", "--no-fund", specifier];
    await promisify(execFile)("npm", args, { cwd: folder, signal, timeout: 600_000 });
    await writeFile(finished, "");
  } catch (error) {
    throw new Error(
      `${specifier} could not be installed into ${folder}. Check that npm can reach its registry, or set PORTWISE_RUNTIMES to a folder that you can write.\n${(error as Error).message}`,
    );
  }
  return join(folder, "node_modules");
}

/** The `node_modules` folder that holds a package, which is installed on first use. */
function installed(specifier: string, signal: AbortSignal): Promise<string> {
  const installation = installations.get(specifier) ?? install(specifier, signal);
  installations.set(specifier, installation);
  return installation;
}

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
  const { specifier, program, flags } = catalogue[runtime];
  const executable = join(await installed(specifier, signal), ".bin", program);
  if (platform === "sqlite") {
    // The workspace's better-sqlite3 is compiled for one version of Node. Version 13 loads on all of these.
    const sqlite = join(await installed("better-sqlite3@13", signal), "better-sqlite3");
    root = await stageWithSqlite(sqlite, join(scratch, "stage"));
  }
  return [executable, ...flags, join(root, worker)];
}
