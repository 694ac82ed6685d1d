import { invalid, kindOf } from "../calls/options.js";
import { utf8Length } from "../calls/text.js";
import type { KeepingLiterals } from "./field-types.js";
import { hasElements } from "./fields.js";
import type { Collection, CollectionDeclaration, RecordIndex } from "./records.js";

export const maxIndexFields = 8;
const maxIndexes = 32;
const checked = new WeakSet<object>();

function isName(name: unknown, maxBytes: number): name is string {
  if (typeof name !== "string" || name === "" || name.length > maxBytes) return false;
  const isPrintableAscii = !/[^ -~]/.test(name);
  if (isPrintableAscii) return true;
  const hasControlCharacter = /[^ -~\x80-\uffff]/.test(name);
  return !hasControlCharacter && name.isWellFormed() && utf8Length(name) <= maxBytes;
}

/** Checks the id, and gives the record's name in errors. */
export function subjectOf(collection: Collection, id: unknown, operation: string): string {
  if (isName(id, 1024)) return `${collection.name}/${id}`;
  const given = typeof id === "string" ? "" : `, not ${kindOf(id)}`;
  throw invalid(operation, collection.name, `An id is 1 to 1,024 bytes of text without control characters${given}.`);
}

export function isFieldList(fields: unknown): fields is readonly string[] {
  if (!Array.isArray(fields) || fields.length > maxIndexFields) return false;
  return [...fields].every((field, at) => typeof field === "string" && fields.indexOf(field) === at);
}

export function checkIndex(index: RecordIndex, operation: string, name: string): RecordIndex {
  const { fields, unique = false, ...others } = index ?? {};
  if (!isFieldList(fields) || fields.length === 0 || typeof unique !== "boolean" || Object.keys(others).length > 0) {
    throw invalid(operation, name, `An index is { fields: 1 to ${maxIndexFields} different names, unique?: boolean }.`);
  }
  return Object.freeze({ fields: Object.freeze([...fields]), unique });
}

export function versionOf(collection: Collection): number {
  return collection.version ?? 1;
}

/** Checks and copies the options beside the name, schema and indexes. It leaves out those that are not given. */
function checkOptions(given: Partial<Collection>, operation: string): Partial<Collection> {
  const { name, dates, version, migrate, expiresAt } = given;
  const refuse = (detail: string): never => {
    throw invalid(operation, name, detail);
  };
  if (dates !== undefined && !(Array.isArray(dates) && [...dates].every((field) => typeof field === "string"))) {
    refuse("dates must be an array of fields.");
  }
  if (version !== undefined && !(Number.isSafeInteger(version) && version >= 1)) {
    refuse(`version must be a whole number from 1, not ${kindOf(version)}.`);
  }
  if (migrate !== undefined && typeof migrate !== "function") {
    refuse(`migrate must be a function, not ${kindOf(migrate)}.`);
  }
  if (version === undefined && migrate) refuse("migrate runs only when version is raised. Add version: 2.");
  if ((version ?? 1) > 1 && !migrate) {
    refuse("A version above 1 needs migrate, which turns a value of an earlier version into the schema's input.");
  }
  if (expiresAt !== undefined && (typeof expiresAt !== "string" || hasElements(expiresAt))) {
    refuse("expiresAt must be one field that holds a date or epoch milliseconds.");
  }
  const options = { dates: dates && Object.freeze([...dates]), version, migrate, expiresAt };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Also takes a declaration that was spread, or made by another copy of this package. */
export function checkCollection(given: unknown, operation: string): Collection {
  if (checked.has(given as object)) return given as Collection;
  if (typeof given !== "object" || given === null) {
    throw invalid(operation, undefined, `A collection is declared as { name, schema, indexes }, not ${kindOf(given)}.`);
  }
  const { name, schema, indexes = [] } = given as Partial<Collection>;
  if (!isName(name, 256)) {
    throw invalid(operation, name, "A collection's name is 1 to 256 bytes of text without control characters.");
  }
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw invalid(operation, name, "The schema must be a Standard Schema, such as one of Zod or Valibot.");
  }
  if (!Array.isArray(indexes) || indexes.length > maxIndexes) {
    throw invalid(operation, name, `The indexes must be an array of at most ${maxIndexes}.`);
  }
  const copies = Array.from(indexes as RecordIndex[], (index) => checkIndex(index, operation, name));
  const collection = Object.freeze({ name, schema, indexes: Object.freeze(copies), ...checkOptions(given, operation) });
  checked.add(collection);
  return collection;
}

/**
 * Declares a collection, whose schema gives the types of its values and queries. Throws `invalid-argument`.
 *
 * @example
 * ```ts
 * import { memoryRecords } from "@portwise/adapter-memory";
 * import { defineCollection } from "@portwise/ports";
 * import { z } from "zod";
 *
 * const users = defineCollection({
 *   name: "users",
 *   schema: z.object({ email: z.string(), age: z.number() }),
 *   indexes: [{ fields: ["email"], unique: true }, { fields: ["age"] }],
 * });
 *
 * const records = memoryRecords();
 * await records.put(users, "ada", { email: "ada@example.com", age: 36 });
 * const { items } = await records.find(users, { where: { age: { gte: 18 } } });
 * ```
 */
export function defineCollection<Input extends KeepingLiterals, Value>(
  declaration: CollectionDeclaration<Input, Value>,
): Collection<Value, Input> {
  return checkCollection(declaration, "defineCollection") as Collection<Value, Input>;
}
