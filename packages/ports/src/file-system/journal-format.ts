import { callError, type PortError } from "../errors.js";
import type { FsEntryKind } from "./driver.js";
import { isHidden } from "./paths.js";
import type { Content, Step } from "./steps.js";

// The files of an undo folder, as docs/internals/file-system.md describes them. They are read back by other
// processes and later releases, and a tree may come from anywhere, so all that is read is checked.

const journalFormat = 2;

/** The header's file name says what state its savepoint is in. */
export type HeaderName =
  /** Its client is recording, or died while it was. */
  | "open"
  /** Another client has begun to settle it. Its own must stop. */
  | "taken"
  /** Its client has let go of it. */
  | "left"
  /** It is committed. */
  | "done";

export interface Header {
  /** The undo folders of a savepoint and of the transactions inside it share this. */
  readonly group: string;
  readonly startedAt: number;
  readonly rootWasMissing: boolean;
}

export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  return new Uint8Array(new TextEncoder().encode(`${JSON.stringify(value)}\n`));
}

function damaged(path: string, cause?: unknown): PortError {
  const detail = "This part of a journal is damaged. Copy what you need out of its folder, and then call commit().";
  return callError("corrupt", "revert", path, { cause, detail });
}

export function decode(bytes: Uint8Array, path: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(new TextDecoder().decode(bytes)) };
  } catch (cause) {
    throw damaged(path, cause);
  }
}

export function encodeHeader(header: Header): Uint8Array<ArrayBuffer> {
  return encode({ format: journalFormat, ...header });
}

export function decodeHeader(bytes: Uint8Array, path: string): Header {
  const { format, group, startedAt, rootWasMissing } = decode(bytes, path);
  if (typeof format === "number" && format > journalFormat) {
    const detail = `This journal has format ${format}, which a later release wrote. Upgrade @portwise/ports.`;
    throw callError("unsupported", "unfinished", path, { detail });
  }
  if (format !== journalFormat || typeof group !== "string" || typeof startedAt !== "number") throw damaged(path);
  return { group, startedAt, rootWasMissing: rootWasMissing === true };
}

export function encodeStep(step: Step): Uint8Array<ArrayBuffer> {
  const { type, path } = step;
  if (type === "write") return encode({ type, path, before: step.before, contents: step.contents });
  if (type === "remove") return encode({ type, path, kind: step.kind, stamp: step.stamp, shared: step.shared });
  return encode({ type, path });
}

function isUsablePath(path: unknown): path is string {
  return typeof path === "string" && path.startsWith("/") && !/\/\.{0,2}(?:\/|$)|\0/.test(path) && !isHidden(path);
}

function isEntry(value: unknown): value is { kind: FsEntryKind; stamp: string } {
  const { kind, stamp } = (value ?? {}) as Record<string, unknown>;
  return (kind === "file" || kind === "directory" || kind === "other") && typeof stamp === "string";
}

function isContent(value: unknown): value is Content {
  return typeof value === "string" || Number.isSafeInteger((value as { copyOf?: unknown } | null)?.copyOf);
}

/** Nothing says how far the step got, so it comes back as `uncertain`. */
export function decodeStep(bytes: Uint8Array, folder: string, order: number): Step {
  const file = `${folder}/${order}.step`;
  const record = decode(bytes, file);
  const { type, path, before, contents, shared } = record;
  if (!isUsablePath(path)) throw damaged(file);
  const base = { path, folder, order, uncertain: true };
  if (type === "mkdir") return { ...base, type, failed: false };
  if (type === "remove" && isEntry(record)) {
    return { ...base, type, kind: record.kind, stamp: record.stamp, shared: shared === true, listings: [] };
  }
  const hasContents = Array.isArray(contents) && contents.every(isContent);
  if (type === "write" && hasContents && (before === undefined || isEntry(before))) {
    return { ...base, type, before, contents, stamp: undefined };
  }
  throw damaged(file);
}
