import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installedNode, installedProgram } from "@portwise/rigs/installations";
import { scratchFolder } from "@portwise/rigs/scratch";
import { pack, runOutside } from "./packing.js";
import {
  type Adapter,
  adapters,
  entryPoints,
  optionalPeers,
  packageFolders,
  packageManifest,
  workspace,
} from "./workspace.js";

// Installs the packages in empty folders outside the checkout, in each way that the README and the manual give.

const adapterIn = (folder: string): Adapter | undefined => adapters().find((adapter) => adapter.folder === folder);
const backendsOf = (list: readonly Adapter[]): string[] =>
  [...new Set(list.flatMap(({ backend = [] }) => backend))].sort();
const backends = backendsOf(adapters());
const heavyBackends = backendsOf(adapters().filter(({ optionalInRoot }) => optionalInRoot));
const quietly = ["--prefer-offline", "--loglevel=error"];
const installers = { npm: ["install", "--no-audit", "--no-fund", ...quietly], pnpm: ["add", ...quietly] };

const tool = (name: string): string => join(workspace, "scripts/node_modules/.bin", name);

const scratch = await scratchFolder();

function emptyProject(name: string): string {
  const project = join(scratch.path, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  return project;
}

/** Those of `names` that an installation holds, in npm's layout or pnpm's. */
function installedIn(project: string, names: readonly string[]): string[] {
  const store = join(project, "node_modules/.pnpm");
  const stored = existsSync(store) ? readdirSync(store) : [];
  return names.filter(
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

/** What loads before any optional peer is installed: a package that has some promises only its main entry. */
function specifiersWithoutPeers(prefix: string, folders: readonly string[]): string[] {
  return folders.flatMap((folder) =>
    specifiersOf(prefix, [folder]).filter((name) => name === prefix + folder || optionalPeers(folder).length === 0),
  );
}

function optionalPeersWithRanges(folder: string): string[] {
  return optionalPeers(folder).map((name) => `${name}@${packageManifest(folder).peerDependencies?.[name]}`);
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
function lendSqliteBinary(project: string, folder: string): void {
  const binary = "better-sqlite3/build/Release/better_sqlite3.node";
  const script = `process.stdout.write(require.resolve("better-sqlite3/package.json", { paths: [require.resolve("@portwise/${folder}")] }))`;
  const manifest = execFileSync(process.execPath, ["-e", script], { cwd: project, encoding: "utf8" });
  cpSync(join(workspace, "packages", folder, "node_modules", binary), join(manifest, "../..", binary));
}

function checkTarballs(): void {
  const folders = packageFolders();
  const tarballs = pack(folders, scratch.path);
  const tarballOf = (folder: string): string => tarballs.get(`@portwise/${folder}`) as string;
  for (const tarball of tarballs.values()) {
    execFileSync(tool("publint"), ["run", tarball, "--strict"], { stdio: "inherit" });
    execFileSync(tool("attw"), [tarball, "--profile", "esm-only", "--quiet", "--no-definitely-typed"], {
      stdio: "inherit",
    });
  }
  for (const [installer, add] of Object.entries(installers)) {
    for (const folder of folders.filter((each) => each !== "ports")) {
      const project = emptyProject(`${installer}-${folder}`);
      const { backend = [], sample } = adapterIn(folder) ?? {};
      const peers = optionalPeers(folder);
      const isSqlite = backend.includes("better-sqlite3");
      runOutside(
        project,
        installer,
        ...add,
        ...(isSqlite ? ["--ignore-scripts"] : []),
        tarballOf("ports"),
        tarballOf(folder),
      );
      assert.deepEqual(
        installedIn(project, backends),
        backend.filter((name) => !peers.includes(name)).sort(),
        `the backends that ${installer} installs with ${folder}`,
      );
      if (isSqlite) lendSqliteBinary(project, folder);
      expectLoads(project, specifiersWithoutPeers("@portwise/", ["ports", folder]));
      if (sample) expectStores(project, `@portwise/${folder}`, sample);

      if (peers.length === 0) continue;
      assert.deepEqual(installedIn(project, peers), [], `the optional peers that ${installer} installs with ${folder}`);
      runOutside(project, installer, ...add, "--ignore-scripts", ...optionalPeersWithRanges(folder));
      expectLoads(project, specifiersOf("@portwise/", [folder]));
    }
  }
}

/** Installs the last commit, so uncommitted changes are not seen. */
function checkGit(): void {
  const project = emptyProject("git");
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: workspace, encoding: "utf8" }).trim();
  runOutside(project, "npm", ...installers.npm, `git+${pathToFileURL(workspace).href}#${commit}`);
  assert.deepEqual(
    installedIn(project, [...heavyBackends, ...packageFolders().flatMap((folder) => optionalPeers(folder))]),
    [],
    "the optional peers that were installed",
  );
  const light = packageFolders().filter((folder) => !adapterIn(folder)?.optionalInRoot);
  expectLoads(project, ["portwise", ...specifiersWithoutPeers("portwise/", light)]);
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

  const peers = packageFolders().flatMap(optionalPeersWithRanges);
  runOutside(project, "npm", ...installers.npm, "--ignore-scripts", ...heavyBackends, ...peers);
  expectLoads(project, specifiersOf("portwise/", packageFolders()));
}

/** Installs the SQLite adapter in the ways that docs/adapters/sqlite.md gives for a machine with no compiler. */
async function checkNoCompiler(): Promise<void> {
  const signal = AbortSignal.timeout(600_000);
  const [node, bun] = [await installedNode(22, signal), await installedProgram("bun", 1, signal)];
  const tarballs = [...pack(["ports", "adapter-sqlite"], scratch.path).values()];
  function expectEngineStores(project: string, program: string, engine: string): void {
    const lines = [
      'const { sqliteStorage } = await import("@portwise/adapter-sqlite");',
      `const storage = sqliteStorage({ path: "data.db", engine: ${engine} });`,
      "const text = crypto.randomUUID();",
      'await storage.put("a", text);',
      'if ((await storage.get("a")).text() !== text) throw new Error("The text did not come back.");',
      "await storage.close();",
    ];
    writeFileSync(join(project, "stores.mjs"), lines.join("\n"));
    runOutside(project, program, "stores.mjs");
    const files = readdirSync(project, { recursive: true, encoding: "utf8" });
    assert.deepEqual(
      files.filter((file) => file.endsWith("better_sqlite3.node")),
      [],
      "what was compiled",
    );
  }
  for (const [installer, add] of Object.entries(installers)) {
    const builtIn = emptyProject(`${installer}-built-in`);
    runOutside(builtIn, installer, ...add, "--ignore-scripts", ...tarballs);
    expectEngineStores(builtIn, node, '(await import("node:sqlite")).DatabaseSync');
    expectEngineStores(builtIn, bun, '(await import("bun:sqlite")).Database');

    const prebuilt = emptyProject(`${installer}-prebuilt`);
    const overrides = { overrides: { "better-sqlite3": "^13.0.0" } };
    writeFileSync(
      join(prebuilt, "package.json"),
      JSON.stringify(installer === "pnpm" ? { pnpm: overrides } : overrides),
    );
    runOutside(prebuilt, installer, ...add, "--ignore-scripts", ...tarballs);
    expectEngineStores(prebuilt, node, "undefined");
  }
}

try {
  const [only] = process.argv.slice(2);
  // This one downloads two runtimes, so it runs only when it is named.
  if (only === "no-compiler") await checkNoCompiler();
  else {
    if (only !== "git") checkTarballs();
    if (only !== "tarballs") checkGit();
  }
  console.log("Each installation works.");
} finally {
  await scratch.remove();
}
