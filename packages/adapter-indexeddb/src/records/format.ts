import type { RecordRow } from "@portwise/ports";

// The stored format, version 2. It is permanent.
//
//   [collection]            the catalog
//   '["collection",0]key'   { key, version, json, entries: ['["collection",index]entry', ...] }
//
// A native index can be added only by an upgrade, which every tab must agree to. So there is just one, on `entries`,
// and each index of each collection is a range of it.

export const storeName = "portwise-rows";
export const entriesIndex = "entries";

export interface StoredRow extends RecordRow {
  /** The row's entries in all indexes, each after its `prefixOf`. */
  readonly entries: readonly string[];
}

/** Starts the entries of an index, or for 0 the keys of the rows. No prefix starts another, whatever the names are. */
export function prefixOf(collection: string, index: number): string {
  return JSON.stringify([collection, index]);
}

export function rowKey(collection: string, key: string): string {
  return prefixOf(collection, 0) + key;
}

export function isRow(value: unknown): value is RecordRow {
  const row = value as RecordRow | null | undefined;
  return typeof row?.key === "string" && typeof row.version === "string" && typeof row.json === "string";
}

/** What is no row is given as one whose JSON cannot be parsed, so that the front reports it by id and can delete it. */
export function rowOf(value: unknown, key: string): RecordRow {
  return isRow(value) ? value : { key, version: "damaged", json: "" };
}

/** The entries of a stored value, which may be damaged. */
export function entriesOf(value: unknown): string[] {
  const entries = (value as Partial<StoredRow> | null | undefined)?.entries;
  return Array.isArray(entries) ? entries.filter((entry) => typeof entry === "string") : [];
}
