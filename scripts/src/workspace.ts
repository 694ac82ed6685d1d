import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const workspace: string = fileURLToPath(new URL("../../", import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, string | { types: string }>;
  publishConfig?: Pick<Manifest, "exports">;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The folders under `packages/`. */
export function packageFolders(): string[] {
  return readdirSync(join(workspace, "packages")).filter((folder) =>
    existsSync(join(workspace, "packages", folder, "package.json")),
  );
}

/** The published entry points of a package: each subpath, such as "." or "./reports", with its types file. */
export function entryPoints(folder: string): [subpath: string, types: string][] {
  const manifest = manifestIn(join(workspace, "packages", folder));
  return Object.entries(manifest.publishConfig?.exports ?? manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === "string" ? [] : [[subpath, target.types] as [string, string]],
  );
}
