import type { BodySource, Bytes } from "@portwise/ports";

const encoder = new TextEncoder();

export function utf8(text: string): Bytes {
  return encoder.encode(text);
}

/** Bytes that do not repeat at any chunk size, so that a swapped, doubled or shifted chunk shows. */
export function noise(size: number, salt = 1): Bytes {
  const bytes = new Uint8Array(size);
  const words = new Int32Array(bytes.buffer, 0, size >> 2);
  let state = Math.imul(salt, 0x9e3779b1) | 1;
  for (let i = 0; i <= words.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    if (i < words.length) words[i] = state;
  }
  for (let i = words.length * 4; i < size; i++, state >>= 8) bytes[i] = state;
  return bytes;
}

export const kib = 1024;
export const mib: number = 1024 * kib;

export async function* inChunks(bytes: Uint8Array, chunkBytes: number): AsyncGenerator<Bytes> {
  for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.slice(start, start + chunkBytes);
}

export function webStream(chunks: AsyncIterable<Uint8Array>, onCancel?: () => void): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const step = await iterator.next();
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
    cancel: onCancel,
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

function thirds(bytes: Uint8Array): AsyncGenerator<Bytes> {
  return inChunks(bytes, Math.ceil(bytes.length / 3));
}

/** Each way to hand over the same bytes, but as a string. */
export const bodyKinds: Readonly<Record<string, (bytes: Bytes) => BodySource>> = {
  Uint8Array: (bytes) => bytes.slice(),
  subarray(bytes) {
    const around = new Uint8Array(bytes.length + 7).fill(0xee);
    around.set(bytes, 3);
    return around.subarray(3, 3 + bytes.length);
  },
  ArrayBuffer: (bytes) => bytes.slice().buffer,
  Blob: (bytes) => new Blob([bytes.slice(0, 1), bytes.slice(1)], { type: "image/png" }),
  File: (bytes) => new File([bytes], "page.html", { type: "text/html", lastModified: 0 }),
  ReadableStream: (bytes) => webStream(thirds(bytes)),
  AsyncIterable: thirds,
};

/** Groups of keys that some backend would take for one another, or keep for itself. */
export const awkwardKeys: readonly string[] = [
  ["a/b", "a:b", "a\\b", "a%2Fb", "a&b", "a&amp;b", "a+b", "a b", "a%20b", "a_b", "a%", "a*b"],
  ["q?x=1", "q?x=2", "q#1", "q", "q/x"],
  ["foo", "FOO", "Foo/x", "foo/x"],
  ["CON", "nul.txt", "aux/com1", "a", "a.", "a ", " a", "...", "..a", "..\\a", "%2e%2e/a", "C:"],
  ["\u00d6.txt", "O\u0308.txt", "\u00f6.txt", "\ufb01", "fi", "\u00df", "ss"],
  ["\u{1f600}", "\uff5e", "\ufffd", "\ufeffa", "a\u00a0", "a\u200bb", "a\u0085"],
  ["<a>\"'|;--", "$&{a}[b]~", "__proto__", "constructor", "1", "01"],
  [".portwise", ".portwise/format", ".hidden", "a.meta", "a.meta.json", "a.tmp", "a.lock", "a$"],
].flat();

/** The order of the contract, worked out apart from the code under test. */
export function inUtf8Order(keys: Iterable<string>): string[] {
  const hex = (key: string): string => Array.from(utf8(key), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return Array.from(keys, (key) => [hex(key), key] as const)
    .sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0))
    .map(([, key]) => key);
}

/** The keys of `browse`, given all keys. */
export function levelOf(keys: Iterable<string>, prefix: string): string[] {
  const entries = [...keys]
    .filter((key) => key.startsWith(prefix))
    .map((key) => (key.includes("/", prefix.length) ? key.slice(0, key.indexOf("/", prefix.length) + 1) : key));
  return inUtf8Order(new Set(entries));
}

/** Those of `keys` that sort above `after`. */
export function keysAfter(keys: readonly string[], after: string): string[] {
  const all = inUtf8Order(new Set([...keys, after]));
  return all.slice(all.indexOf(after) + 1);
}

export interface Description {
  contentType: string;
  metadata: Record<string, string>;
}

export const plain: Description = { contentType: "application/octet-stream", metadata: {} };

/** A content type and metadata that tell one write from another. */
export function described(label: string): Description {
  return { contentType: `text/x-${label}`, metadata: { label, [`only-${label}`]: "yes" } };
}
