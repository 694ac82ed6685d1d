import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const workspace: string = fileURLToPath(new URL("../../../", import.meta.url));

/** The suite files of a platform, as built. The sources say which exist, since a build leaves deleted ones behind. */
export function suiteFilesOf(platform: string): string[] {
  const isSuite = (name: string): boolean => name.endsWith(".ts") && name !== "open.ts" && !name.endsWith(".test.ts");
  const files = ["every", platform].flatMap((folder) =>
    readdirSync(join(workspace, "tests/src/platforms", folder))
      .filter(isSuite)
      .map((name) => ({ folder, port: name.slice(0, -".ts".length) })),
  );
  // Storage goes first: other ports are built on it, so its failures explain theirs.
  const rank = (port: string): string => (port === "storage" ? "" : port);
  return files
    .sort((a, b) => rank(a.port).localeCompare(rank(b.port), "en"))
    .map(({ folder, port }) => `${folder}/${port}.js`);
}

export function packageVersions(): Record<string, string> {
  const folder = join(workspace, "packages");
  const packages = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return Object.fromEntries(
    packages.map((entry) => {
      const { name, version } = JSON.parse(readFileSync(join(folder, entry.name, "package.json"), "utf8"));
      return [name, version];
    }),
  );
}
