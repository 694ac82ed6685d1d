import { resolve } from "node:path";
import { callError, type Durability } from "@portwise/ports";

export interface Settings {
  /** Absolute, so that a later change of working directory does not move the database. */
  readonly path: string;
  readonly durability: Durability;
}

export const inMemory = ":memory:";

export function settingsOf(factory: string, options: { path: string; durability?: Durability }): Settings {
  const invalid = (detail: string): Error => callError("invalid-argument", factory, undefined, { detail });
  if (typeof options !== "object" || options === null) throw invalid('Give it options, such as { path: "app.db" }.');
  const { path, durability = "strict" } = options;
  if (typeof path !== "string" || path === "" || path.includes("\0") || !path.isWellFormed()) {
    throw invalid('The path must name a file, or be ":memory:".');
  }
  if (durability !== "strict" && durability !== "relaxed") throw invalid('durability must be "strict" or "relaxed".');
  const absolute = path === inMemory ? path : resolve(path);
  // better-sqlite3 trims the name, and would open another file.
  if (absolute !== absolute.trim()) throw invalid("The path must not end with white space.");
  return { path: absolute, durability };
}
