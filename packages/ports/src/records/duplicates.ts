import { callError, isPortError, type PortError } from "../errors.js";
import type { RecordsCall } from "./driver.js";
import type { RecordIndex } from "./records.js";

/** A unique index that a value would have broken. */
export interface Duplicate {
  /** The name of the collection that has the index. */
  collection: string;
  /** The fields of the index, in which another record has the same values. */
  fields: readonly string[];
}

export function duplicateError(
  call: RecordsCall,
  subject: string,
  { collection, index, detail }: { collection: string; index: RecordIndex; detail: string },
): PortError {
  const duplicate: Duplicate = { collection, fields: [...index.fields] };
  return Object.assign(callError("conflict", call.operation, subject, { detail }), { duplicate });
}

/**
 * The unique index behind a `conflict`. It is `undefined` if a condition failed, and for any other error.
 *
 * @example
 * ```ts
 * import { memoryRecords } from "@portwise/adapter-memory";
 * import { defineCollection, duplicateOf } from "@portwise/ports";
 * import { z } from "zod";
 *
 * const users = defineCollection({
 *   name: "users",
 *   schema: z.object({ email: z.string() }),
 *   indexes: [{ fields: ["email"], unique: true }],
 * });
 * const records = memoryRecords();
 * await records.put(users, "1", { email: "ada@example.com" });
 * try {
 *   await records.put(users, "2", { email: "ada@example.com" });
 * } catch (error) {
 *   if (!duplicateOf(error)?.fields.includes("email")) throw error;
 *   console.log("That address is taken.");
 * }
 * ```
 */
export function duplicateOf(error: unknown): Duplicate | undefined {
  return isPortError(error, "conflict") && "duplicate" in error ? (error.duplicate as Duplicate) : undefined;
}
