import { Failure } from "./failure.js";

// The stored format, which is permanent. docs/adapters/s3.md describes it.

type Entries = Readonly<Record<string, string>>;

const writeIdName = "portwise-write-id";
const originIdName = "portwise-origin-id";
const packName = "portwise-metadata";
const packFormat = 1;
// No byte of UTF-8 has this value, so nothing needs escaping and 1 KiB of any text packs into 1.4.
const separator = "\xff";

// Ceph keeps each name as an attribute, of limited length.
const plainName = /^[a-z0-9][\w.-]{0,47}$/;
// Headers lose outer spaces, signing folds inner ones, proxies drop empty values, and AWS decodes "=?…?=".
const plainValue = /^(?!.*=\?)[!-~]+(?: [!-~]+)*$/;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The `x-amz-meta-` headers of a write, without that prefix. */
export function encodeMetadata(metadata: Entries, writeId: string, originId?: string): Record<string, string> {
  const headers: Record<string, string> = { [writeIdName]: writeId };
  if (originId !== undefined) headers[originIdName] = originId;
  const packed: string[] = [];
  for (const [name, value] of Object.entries(metadata)) {
    if (plainName.test(name) && plainValue.test(value)) headers[name] = value;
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

export function writeIdOf(headers: Entries | undefined): string | undefined {
  return headers?.[writeIdName];
}

export function originIdOf(headers: Entries | undefined): string | undefined {
  return headers?.[originIdName];
}

export function withWriteId(headers: Entries | undefined, writeId: string): Record<string, string> {
  const { [originIdName]: _, ...kept } = headers ?? {};
  return { ...kept, [writeIdName]: writeId };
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
