import { mkdirSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { memoryFileSystem } from "@portwise/adapter-memory";
import { realFileSystem } from "@portwise/adapter-node-fs";
import { memfs } from "memfs";
import { glob } from "tinyglobby";
import type { Side } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";
import { reportStall } from "../measuring/stalls.js";
import { flights, mostInFlight, spreadKeys, valueBytes, workload } from "../measuring/workload.js";

const paths = spreadKeys(1024).map((key) => `/src/${key}.txt`);
const packages = fileURLToPath(new URL("../../../node_modules/.pnpm", import.meta.url));
const pattern = "**/*.js";

async function compareInMemory(session: Session): Promise<void> {
  const fs = memoryFileSystem();
  const ours = await workload(
    {
      name: "memoryFileSystem",
      put: (path, bytes) => fs.file(path).write(bytes),
      get: (path) => fs.file(path).readBytes(),
      bytesOf: (found) => found,
    },
    paths,
  );
  const { promises } = memfs(Object.fromEntries(paths.map((path) => [path, ""]))).fs;
  const peer = await workload(
    {
      name: "memfs",
      put: (path, bytes) => promises.writeFile(path, bytes),
      get: (path) => promises.readFile(path),
      bytesOf: (found) => found as Buffer,
    },
    paths,
  );
  for (const [work, call] of [
    ["overwrite", "put"],
    ["read", "get"],
  ] as const) {
    // Long slices, so that each side collects its own garbage.
    await session.slower(2).compare(work, 1, ours[call], [[peer[call], 1.5]]);
    await session.slower(2).compare(work, mostInFlight, ours[call], [[peer[call]]]);
  }
}

function textReader(name: string, read: (path: string) => Promise<string>): Side {
  let next = 0;
  return {
    name,
    async step() {
      const path = paths[next++ % paths.length] as string;
      const text = await read(path);
      if (text.length !== valueBytes || !text.startsWith(path)) throw new Error(`${name} misread ${path}.`);
    },
  };
}

async function compareTextReads(session: Session, root: string): Promise<void> {
  for (const path of paths) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), path.padEnd(valueBytes, " text"));
  }
  const fs = realFileSystem({ root });
  const ours = textReader("realFileSystem", (path) => fs.file(path).readText());
  const bare = textReader("node:fs/promises", (path) => readFile(root + path, "utf8"));
  for (const inFlight of flights) await session.compare("readText", inFlight, ours, [[bare, 1]]);
  await fs.close();
}

/** After each slice, what it found last must be `expected`, which is sorted. */
function finder(name: string, find: () => Promise<string[]>, expected: readonly string[]): Side {
  let found: string[] = [];
  return {
    name,
    async step() {
      found = await find();
    },
    async verify() {
      const isSame = found.length === expected.length && found.sort().every((path, i) => path === expected[i]);
      if (!isSame) throw new Error(`${name} did not find the ${expected.length} files that match ${pattern}.`);
    },
  };
}

async function compareGlobs(session: Session): Promise<void> {
  const fs = realFileSystem({ root: packages });
  async function findOurs(): Promise<string[]> {
    const found: string[] = [];
    for await (const file of fs.root.files(pattern)) found.push(file.path.slice(1));
    return found;
  }
  const findTheirs = () =>
    glob(pattern, { cwd: packages, dot: true, followSymbolicLinks: false, expandDirectories: false });
  const expected = (await findTheirs()).sort();
  if (expected.length === 0) throw new Error(`There are no packages in ${packages}.`);
  const count = expected.length.toLocaleString("en");
  session.setting(
    "tinyglobby",
    `With dot files and without following links, so that both find the same ${count} files`,
  );
  const [ours, peer] = [finder("realFileSystem", findOurs, expected), finder("tinyglobby", findTheirs, expected)];
  await session.slower(1).compare("glob", 1, ours, [[peer, 0.9]]);
  if (session.wants("stall")) await reportStall(session, "a glob over node_modules", findOurs);
  await fs.close();
}

export default async function fileSystem(session: Session, folder: string): Promise<void> {
  session.setting("memfs", "`promises.writeFile` and `readFile`, of bytes");
  if (session.wants("overwrite", "read")) await compareInMemory(session);
  if (session.wants("readText")) await compareTextReads(session, folder);
  if (session.wants("glob", "stall")) await compareGlobs(session);
}
