import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Manifest {
  name: string;
  version: string;
}

/** The name and version of the package that a folder is in, if it has both. */
export function packageAround(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return dirname(folder) === folder ? undefined : packageAround(dirname(folder));
  try {
    const { name, version } = JSON.parse(readFileSync(path, "utf8")) as Partial<Manifest>;
    return typeof name === "string" && typeof version === "string" ? { name, version } : undefined;
  } catch {
    // Node names the damage when the harness is imported.
    return undefined;
  }
}

export function suiteVersion(): string {
  return packageAround(dirname(fileURLToPath(import.meta.url)))?.version ?? "unknown";
}
