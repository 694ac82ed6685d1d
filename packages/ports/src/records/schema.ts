import { callError, isPortError, type PortError } from "../errors.js";

/** The part of Standard Schema that records use. Zod, Valibot and ArkType schemas all fit it. */
export interface RecordSchema<Input = unknown, Output = Input> {
  /** The property through which a Standard Schema validates values and declares their types. */
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What a schema's `validate` gives: the checked `value`, or the `issues` that it found. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** One thing that a schema found wrong with a value. */
export interface SchemaIssue {
  /** The problem, in the schema library's words. */
  readonly message: string;
  /** The properties and array positions that lead to the wrong part of the value. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const shownIssues = 5;

export function schemaFailure(
  operation: string,
  subject: string,
  issues: readonly SchemaIssue[],
  what = "The value",
): PortError {
  const lines = issues.slice(0, shownIssues).map(({ message, path = [] }) => {
    const place = Array.from(path, (step) => String(typeof step === "object" ? step.key : step)).join(".");
    return place ? `${place}: ${message}` : message;
  });
  if (issues.length > shownIssues) lines.push(`and ${issues.length - shownIssues} more`);
  const detail = `${what} does not fit the schema (${lines.join("; ")}).`;
  return Object.assign(callError("invalid-argument", operation, subject, { detail }), { issues });
}

/**
 * What a collection's schema found wrong with a value, or `undefined` for any other error.
 *
 * @example
 * ```ts
 * import { memoryRecords } from "@portwise/adapter-memory";
 * import { defineCollection, schemaIssues } from "@portwise/ports";
 * import { z } from "zod";
 *
 * const users = defineCollection({ name: "users", schema: z.object({ age: z.number().min(0) }) });
 * try {
 *   await memoryRecords().put(users, "ada", { age: -1 });
 * } catch (error) {
 *   const issues = schemaIssues(error);
 *   if (!issues) throw error;
 *   for (const { path, message } of issues) console.log(path, message);
 * }
 * ```
 */
export function schemaIssues(error: unknown): readonly SchemaIssue[] | undefined {
  return isPortError(error) && "issues" in error ? (error.issues as readonly SchemaIssue[]) : undefined;
}
