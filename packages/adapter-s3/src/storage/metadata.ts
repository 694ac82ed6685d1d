import { Failure } from "./failure.js";
import { randomId } from "./keys.js";
import type { ObjectVersion } from "./recent-versions.js";

// The stored format, which is permanent. docs/internals/s3.md describes it.

type Entries = Readonly<Record<string, string>>;

const writeIdName = "portwise-write-id";
const originIdName = "portwise-origin-id";
const replacedIdsName = "portwise-replaced-ids";
const packName = "portwise-metadata";
export const ownHeaderNames: readonly string[] = [packName, originIdName, replacedIdsName, writeIdName];

// A write id is 16 hex digits: this mark, two that count the entries with a header of their own, and ten random ones.
// From the count a browser can tell that a CORS rule hides an entry. Release 1.0.0 wrote 16 random digits.
const countMark = "c0de";
const maxReplacedIds = 8;

const packFormat = 1;
// No byte of UTF-8 has this value, so nothing needs escaping and 1 KiB of any text packs into 1.4.
const separator = "\xff";

// Ceph keeps each name as an attribute, of limited length.
const plainName = /^[a-z0-9][\w.-]{0,47}$/;
// Headers lose outer spaces, signing folds inner ones, proxies drop empty values, and AWS decodes "=?…?=".
const plainValue = /^(?!.*=\?)[!-~]+(?: [!-~]+)*$/;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function isPlain(name: string, value: string): boolean {
  return plainName.test(name) && plainValue.test(value) && !name.startsWith("portwise-");
}

export function newWriteId(metadata: Entries): string {
  const count = Object.entries(metadata).filter(([name, value]) => isPlain(name, value)).length;
  return countMark + Math.min(count, 255).toString(16).padStart(2, "0") + randomId().slice(0, 10);
}

/** Whether these headers have every entry that was written. `undefined` if the write id does not count them. */
export function hasAllEntries(headers: Entries = {}): boolean | undefined {
  const writeId = headers[writeIdName];
  if (!writeId?.startsWith(countMark)) return undefined;
  const written = Number.parseInt(writeId.slice(countMark.length, countMark.length + 2), 16);
  return Object.keys(headers).filter((name) => !name.startsWith("portwise-")).length >= written;
}

/** The `replacedIds` of a write with `ifVersion` that replaces this one. */
export function idsReplacedAfter({ writeId = "", replacedIds = [] }: ObjectVersion): string[] {
  return [writeId, ...replacedIds].filter((id) => /^[0-9a-f]{16}$/.test(id)).slice(0, maxReplacedIds);
}

/** The `x-amz-meta-` headers of a write, without that prefix. */
export function encodeMetadata(
  metadata: Entries,
  writeId: string,
  originId?: string,
  replacedIds: readonly string[] = [],
): Record<string, string> {
  const headers: Record<string, string> = { [writeIdName]: writeId };
  if (originId !== undefined) headers[originIdName] = originId;
  if (replacedIds.length > 0) headers[replacedIdsName] = replacedIds.join(".");
  const packed: string[] = [];
  for (const [name, value] of Object.entries(metadata)) {
    if (isPlain(name, value)) headers[name] = value;
    else packed.push(String.fromCharCode(...encoder.encode(`${name}=${value}`)));
  }
  if (packed.length > 0) headers[packName] = `${packFormat}:${btoa(packed.join(separator))}`;
  return headers;
}

export function decodeMetadata(headers: Entries = {}): Record<string, string> {
  const plain = Object.entries(headers).filter(([name]) => !name.startsWith("portwise-"));
  const pack = headers[packName];
  return Object.fromEntries(pack === undefined ? plain : [...unpack(pack), ...plain]);
}

export function idsOf(headers: Entries = {}): Omit<ObjectVersion, "version"> {
  return {
    writeId: headers[writeIdName],
    originId: headers[originIdName],
    replacedIds: headers[replacedIdsName]?.split("."),
  };
}

/** The same metadata, for a new write. */
export function withNewWriteId(headers: Entries = {}): Record<string, string> {
  const { [originIdName]: _, [replacedIdsName]: __, ...kept } = headers;
  return { ...kept, [writeIdName]: newWriteId(kept) };
}

function unpack(pack: string): [string, string][] {
  const format = Number(/^(\d+):/.exec(pack)?.[1]);
  if (format > packFormat) {
    throw new Failure("unsupported", `Its metadata has the newer format ${format}. Upgrade @portwise/adapter-s3.`);
  }
  try {
    if (format !== packFormat) throw new SyntaxError("The format number is missing.");
    return atob(pack.slice(pack.indexOf(":") + 1))
      .split(separator)
      .map(unpackEntry);
  } catch (cause) {
    throw new Failure("corrupt", `Its x-amz-meta-${packName} header is damaged. Overwrite the object.`, { cause });
  }
}

function unpackEntry(bytes: string): [string, string] {
  const entry = decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  const equals = entry.indexOf("=");
  if (equals < 1) throw new SyntaxError("An entry has no name.");
  return [entry.slice(0, equals), entry.slice(equals + 1)];
}
