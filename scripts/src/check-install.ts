import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "@portwise/rigs/scratch";
import { pack, runOutside } from "./packing.js";
import { entryPoints, packageFolders, workspace } from "./workspace.js";

// Installs the packages in empty folders outside the checkout, in each way that the README gives.

const backends: Record<string, string> = {
  "adapter-node-fs": "fs-native-extensions",
  "adapter-sqlite": "better-sqlite3",
  "adapter-s3": "@aws-sdk/client-s3",
  "adapter-smtp": "nodemailer",
  "adapter-terminal": "@clack/prompts",
};
const heavyBackends = ["better-sqlite3", "@aws-sdk/client-s3", "nodemailer"];
const quietly = ["--prefer-offline", "--loglevel=error"];
const installers = { npm: ["install", "--no-audit", "--no-fund", ...quietly], pnpm: ["add", ...quietly] };

const scratch = await scratchFolder();

function emptyProject(name: string): string {
  const project = join(scratch.path, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  return project;
}

/** The backends that an installation holds, in npm's layout or pnpm's. */
function backendsIn(project: string): string[] {
  const store = join(project, "node_modules/.pnpm");
  const stored = existsSync(store) ? readdirSync(store) : [];
  return Object.values(backends).filter(
    (name) =>
      existsSync(join(project, "node_modules", name)) ||
      stored.some((entry) => entry.startsWith(`${name.replace("/", "+")}@`)),
  );
}

function runScript(project: string, file: string, lines: readonly string[]): void {
  writeFileSync(join(project, file), lines.join("\n"));
  runOutside(project, process.execPath, "--no-warnings", file);
}

function specifiersOf(prefix: string, folders: readonly string[]): string[] {
  return folders.flatMap((folder) => entryPoints(folder).map(([subpath]) => prefix + folder + subpath.slice(1)));
}

function expectLoads(project: string, specifiers: readonly string[]): void {
  const check = (load: string): string[] =>
    specifiers.map(
      (name) => `if (Object.keys(${load}("${name}")).length === 0) throw new Error("${name} exports nothing.");`,
    );
  runScript(project, "loads.mjs", check("await import"));
  runScript(project, "loads.cjs", check("require"));
}

function expectStores(project: string, specifier: string, factory: string): void {
  runScript(project, "stores.mjs", [
    `const storage = (await import("${specifier}")).${factory};`,
    'await storage.put("a", "hello");',
    'if ((await storage.get("a")).text() !== "hello") throw new Error("The text did not come back.");',
    "await storage.close();",
  ]);
}

/** Compiling SQLite takes minutes and was done for the workspace, so these installations borrow the result. */
function lendSqliteBinary(project: string): void {
  const binary = "better-sqlite3/build/Release/better_sqlite3.node";
  const script =
    'process.stdout.write(require.resolve("better-sqlite3/package.json", { paths: [require.resolve("@portwise/adapter-sqlite")] }))';
  const manifest = execFileSync(process.execPath, ["-e", script], { cwd: project, encoding: "utf8" });
  cpSync(join(workspace, "packages/adapter-sqlite/node_modules", binary), join(manifest, "../..", binary));
}

function checkTarballs(): void {
  const folders = packageFolders();
  const tarballs = pack(folders, scratch.path);
  const tarballOf = (folder: string): string => tarballs.get(`@portwise/${folder}`) as string;
  for (const tarball of tarballs.values()) {
    execFileSync("publint", ["run", tarball, "--strict"], { stdio: "inherit" });
    execFileSync("attw", [tarball, "--profile", "esm-only", "--quiet", "--no-definitely-typed"], { stdio: "inherit" });
  }
  const factories: Record<string, string> = {
    "adapter-memory": "memoryStorage()",
    "adapter-node-fs": 'fsStorage({ root: "data" })',
    "adapter-sqlite": 'sqliteStorage({ path: "data.db" })',
  };
  for (const [installer, add] of Object.entries(installers)) {
    for (const folder of folders.filter((each) => each !== "ports")) {
      const project = emptyProject(`${installer}-${folder}`);
      const isSqlite = folder === "adapter-sqlite";
      runOutside(
        project,
        installer,
        ...add,
        ...(isSqlite ? ["--ignore-scripts"] : []),
        tarballOf("ports"),
        tarballOf(folder),
      );
      assert.deepEqual(
        backendsIn(project),
        [backends[folder] ?? []].flat(),
        `the backends that ${installer} installs with ${folder}`,
      );
      if (isSqlite) lendSqliteBinary(project);
      expectLoads(project, specifiersOf("@portwise/", ["ports", folder]));
      if (factories[folder]) expectStores(project, `@portwise/${folder}`, factories[folder]);
    }
  }
}

/** Installs the last commit, so uncommitted changes are not seen. */
function checkGit(): void {
  const project = emptyProject("git");
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: workspace, encoding: "utf8" }).trim();
  runOutside(project, "npm", ...installers.npm, `git+${pathToFileURL(workspace).href}#${commit}`);
  assert.deepEqual(
    backendsIn(project).filter((name) => heavyBackends.includes(name)),
    [],
    "the optional peers that were installed",
  );
  const light = packageFolders().filter((folder) => !heavyBackends.includes(backends[folder] ?? ""));
  expectLoads(project, ["portwise", ...specifiersOf("portwise/", light)]);
  expectStores(project, "portwise/adapter-node-fs", 'fsStorage({ root: "data" })');

  const harness = [
    'import { memoryStorage } from "portwise/adapter-memory";',
    'import { storageRole, suite } from "portwise/conformance";',
    'export default suite(storageRole, { name: "memory", setUp: () => ({ storage: memoryStorage() }) });',
    "// @ts-expect-error: the types must resolve, or this would be `any`.",
    "memoryStorage().missing;",
  ];
  writeFileSync(join(project, "harness.js"), harness.join("\n"));
  runOutside(project, join(project, "node_modules/.bin/portwise-conformance"), "harness.js", "--rule", "objects/text");
  execFileSync("tsc", ["--noEmit", "--strict", "--allowJs", "--checkJs", "--module", "nodenext", "harness.js"], {
    cwd: project,
    stdio: "inherit",
  });

  runOutside(project, "npm", ...installers.npm, "--ignore-scripts", ...heavyBackends);
  expectLoads(project, specifiersOf("portwise/", packageFolders()));
}

try {
  const [only] = process.argv.slice(2);
  if (only !== "git") checkTarballs();
  if (only !== "tarballs") checkGit();
  console.log("Each installation works.");
} finally {
  await scratch.remove();
}
