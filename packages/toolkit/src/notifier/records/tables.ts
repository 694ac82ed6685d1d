import {
  type Collection,
  callError,
  defineCollection,
  type RecordBatch,
  type RecordSchema,
  type Records,
} from "@portwise/ports";
import { type Entry, isEntry, type StoredMessage } from "../entry.js";

// The layout of an outbox in records, which docs/internals/outbox.md describes.

/** A message's record. Its id is used once, so a late delete can never hit a later message. */
export interface Row extends Entry {
  /** 0 for a new message, so that it is due whatever the clock says. The end of its lease during an attempt. */
  dueAt?: number;
  /** The message's id, in place of `dueAt` once it is given up. So one index serves for both. */
  givenUpId?: string;
  /** For a large message: how many chunks hold its JSON. `message` then lacks its content. */
  chunks?: number;
}

/** Remembers that an id was sent to a recipient. */
export interface Mark {
  acceptedAt: number;
  forgetAt: number;
}

export interface Tables {
  readonly messages: Collection<Row>;
  readonly chunks: Collection<{ json: string }>;
  readonly seen: Collection<Mark>;
  readonly header: Collection;
  readonly damaged: Collection;
}

/** Hundreds of messages are read and written at once, so a larger one is kept out of its record. */
const longestInline = 16 * 1024;
/** At three bytes for each character, it still fits a record. */
const longestChunk = 256 * 1024;
/** Far more than the largest message needs. */
const mostChunks = 1000;

/** Only the outbox writes these collections, and it checks what it reads. */
function unchecked<T>(): RecordSchema<T> {
  return { "~standard": { version: 1, validate: (value) => ({ value: value as T }) } };
}

export function tablesNamed(name: string): Tables {
  return {
    messages: defineCollection({
      name: `${name}.messages`,
      schema: unchecked<Row>(),
      indexes: [{ fields: ["dueAt", "givenUpId"] }],
    }),
    chunks: defineCollection({ name: `${name}.chunks`, schema: unchecked<{ json: string }>() }),
    seen: defineCollection({ name: `${name}.seen`, schema: unchecked<Mark>(), indexes: [{ fields: ["forgetAt"] }] }),
    header: defineCollection({ name: `${name}.header`, schema: unchecked() }),
    damaged: defineCollection({ name: `${name}.damaged`, schema: unchecked() }),
  };
}

export function isRow(value: unknown): boolean {
  if (!isEntry(value)) return false;
  const { message, chunks = 0 } = value as Row;
  // The recipient becomes part of a record's id.
  return /^\P{Cc}{1,512}$/u.test(message.to) && Number.isInteger(chunks) && chunks >= 0 && chunks <= mostChunks;
}

/** The length tells where the id ends, whatever it holds. */
export function markId({ id, to }: StoredMessage): string {
  return `${id.length}:${id}:${to}`;
}

function chunkIds(key: string, { chunks = 0 }: Row): string[] {
  return Array.from({ length: chunks }, (_, index) => `${key}:${index}`);
}

function split(json: string): string[] {
  const chunks: string[] = [];
  for (let start = 0, end = 0; start < json.length; start = end) {
    end = start + longestChunk;
    // A record cannot hold half of a surrogate pair.
    if ((json.codePointAt(end - 1) ?? 0) > 0xffff) end--;
    chunks.push(json.slice(start, end));
  }
  return chunks;
}

export function insertRow(batch: RecordBatch, tables: Tables, key: string, entry: Entry): void {
  const json = JSON.stringify(entry.message);
  const chunks = json.length > longestInline ? split(json) : [];
  const row: Row = { ...entry, dueAt: 0 };
  if (chunks.length > 0) {
    const { to, subject, id } = entry.message;
    row.message = { to, subject, body: "", id };
    row.chunks = chunks.length;
  }
  batch.put(tables.messages, key, row, { ifAbsent: true });
  for (const [index, id] of chunkIds(key, row).entries()) batch.put(tables.chunks, id, { json: chunks[index] ?? "" });
}

export function deleteRow(batch: RecordBatch, tables: Tables, key: string, row: Row, ifVersion?: string): void {
  batch.delete(tables.messages, key, ifVersion === undefined ? {} : { ifVersion });
  for (const id of chunkIds(key, row)) batch.delete(tables.chunks, id);
}

/** The row's whole message. Rejects with `corrupt` if a chunk is missing or damaged. */
export async function loadMessage(
  records: Records,
  tables: Tables,
  key: string,
  row: Row,
  signal?: AbortSignal,
): Promise<StoredMessage> {
  if (!row.chunks) return row.message;
  const chunks = await Promise.all(chunkIds(key, row).map((id) => records.get(tables.chunks, id, { signal })));
  try {
    const pieces = chunks.map((chunk) => chunk?.value.json);
    if (!pieces.every((piece) => typeof piece === "string")) throw new Error("A chunk of the message is missing.");
    return JSON.parse(pieces.join(""));
  } catch (cause) {
    throw callError("corrupt", "outbox", `${tables.messages.name}/${key}`, { cause });
  }
}
