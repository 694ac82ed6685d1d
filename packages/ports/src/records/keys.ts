import { callError, type PortError } from "../errors.js";
import type { RecordRow, RecordsCall } from "./driver.js";
import type { StoredRecord } from "./records.js";

// The encoding is part of the stored formats. Keys sort as their values do, and no value's key starts another's.

/** Sorts after every continuation of a key, since UTF-8 has no such byte. */
export const last = "\xff";
/** Sorts before every other continuation of a key. */
export const least = "\x01";
export const tags = { missing: "A", null: "B", false: "C", true: "D", number: "E", string: "F", other: "G" } as const;

const encoder = new TextEncoder();
const bits = new DataView(new ArrayBuffer(8));

/** A character for each byte of UTF-8. Bytes 0 to 2 are escaped, which frees `least` to end a string. */
export function textKey(text: string): string {
  return text.replace(/[^ -~]+/g, (run) => {
    let key = "";
    for (const byte of encoder.encode(run))
      key += byte < 3 ? String.fromCharCode(2, byte + 1) : String.fromCharCode(byte);
    return key;
  });
}

function idOf(key: string): string {
  if (!/[\x80-\xff]/.test(key)) return key;
  return decodeURIComponent(key.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
}

const hexBytes = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function hex(word: number): string {
  return `${hexBytes[word >>> 24]}${hexBytes[(word >>> 16) & 255]}${hexBytes[(word >>> 8) & 255]}${hexBytes[word & 255]}`;
}

export function valueKey(value: unknown): string {
  if (typeof value === "string") return tags.string + textKey(value) + least;
  if (typeof value === "number") {
    bits.setFloat64(0, value === 0 ? 0 : value);
    const high = bits.getInt32(0);
    const low = bits.getInt32(4);
    return tags.number + (value < 0 ? hex(~high) + hex(~low) : hex(high ^ 0x80000000) + hex(low));
  }
  if (typeof value === "boolean") return value ? tags.true : tags.false;
  if (value === undefined) return tags.missing;
  return value === null ? tags.null : tags.other;
}

export function fieldOf(value: unknown, field: string): unknown {
  const has = typeof value === "object" && value !== null && !Array.isArray(value) && Object.hasOwn(value, field);
  return has ? (value as Record<string, unknown>)[field] : undefined;
}

export function fieldsKey(value: unknown, fields: readonly string[]): string {
  let key = "";
  for (const field of fields) key += valueKey(fieldOf(value, field));
  return key;
}

export function damaged(call: RecordsCall, what: string, cause?: unknown): PortError {
  const detail = `${what} is damaged. Restore the data from a backup.`;
  return callError("corrupt", call.operation, call.subjects[0], { cause, detail });
}

export function recordOf(row: RecordRow, call: RecordsCall): StoredRecord {
  try {
    return { id: idOf(row.key), version: row.version, value: JSON.parse(row.json) };
  } catch (cause) {
    throw damaged(call, `The record ${JSON.stringify(row.key)}`, cause);
  }
}
