import { untilAborted } from "./abort.js";
import { type DriverCall, invalid, kindOf, tagOf } from "./options.js";

/** A `Uint8Array` that spans its whole buffer, so web APIs such as `fetch` and `crypto.subtle` take it as it is. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** What can be written. A string is stored as UTF-8. */
export type BodySource =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

const encoder = new TextEncoder();
const usedSources = new WeakSet();

function isUint8Array(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && tagOf(value) === "Uint8Array");
}

/** The same bytes as a plain `Uint8Array` over a whole buffer, copied only if they share theirs. */
export function wholeBytes(bytes: Uint8Array): Bytes {
  if (bytes.byteLength !== bytes.buffer.byteLength) return new Uint8Array(bytes);
  return (bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes.buffer)) as Bytes;
}

/** Pulls from a stream or an async iterable alike. */
export interface Puller {
  next(): Promise<IteratorResult<unknown, unknown> | ReadableStreamReadResult<unknown>>;
  /** Tells the source to stop. Never rejects. */
  cancel(reason?: unknown): Promise<void>;
}

export function pullerOf(source: ReadableStream<unknown> | AsyncIterable<unknown>): Puller {
  // Not every browser's ReadableStream is async iterable, and only a reader can interrupt a pending read.
  if ("getReader" in source) {
    const reader = source.getReader();
    return { next: () => reader.read(), cancel: (reason) => reader.cancel(reason).catch(() => {}) };
  }
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: async () => iterator.next(),
    async cancel() {
      try {
        // A Node stream's iterator frees nothing until it has been started, or while a read is pending.
        if ("destroy" in source && typeof source.destroy === "function") source.destroy();
        await iterator.return?.();
      } catch {
        // The source is being given up, so its complaints no longer matter.
      }
    },
  };
}

/** A spent stream reads as empty, and that must not replace an object. */
function spent(call: DriverCall, subject: string): Error {
  return invalid(call.operation, subject, "The stream is locked or already read. Use a new one.");
}

/** A private copy of a body that is in memory, or a reader of one that arrives over time. */
export function captureBody(body: unknown, call: DriverCall, subject: string): Bytes | BodyReader {
  if (typeof body === "string") {
    if (body.isWellFormed()) return wholeBytes(encoder.encode(body));
    throw invalid(
      call.operation,
      subject,
      "The body must be well-formed Unicode, with no lone surrogate. Use toWellFormed().",
    );
  }
  try {
    if (isUint8Array(body)) return new Uint8Array(body);
    if (tagOf(body) === "ArrayBuffer") return new Uint8Array(body as ArrayBuffer).slice();
  } catch {
    throw invalid(call.operation, subject, "The buffer is detached, or too large to copy. Use a stream.");
  }
  if (typeof body === "object" && body !== null) {
    const source = /^(Blob|File)$/.test(tagOf(body)) ? (body as Blob).stream() : body;
    if ("getReader" in source || Symbol.asyncIterator in source) {
      const { locked, readableEnded } = source as { locked?: boolean; readableEnded?: boolean };
      const reused = usedSources.has(source);
      // An iterator or a Node stream cannot start again. Any other iterable may, and shows it by having bytes.
      if (locked || readableEnded || (reused && ("next" in source || "readableEnded" in source))) {
        throw spent(call, subject);
      }
      usedSources.add(source);
      return new BodyReader(pullerOf(source as AsyncIterable<unknown>), call, subject, reused);
    }
  }
  throw invalid(
    call.operation,
    subject,
    `The body must be a string, Uint8Array, ArrayBuffer, Blob or stream of bytes, not ${kindOf(body)}. Serialise it first.`,
  );
}

/** Reads the caller's stream into private chunks of a chosen size, so the source may reuse its buffers. */
export class BodyReader {
  /** What the source threw, or why it was refused. The caller gets this, whatever a driver made of it. */
  failure: { error: unknown } | undefined;
  readonly #source: Puller;
  readonly #call: DriverCall;
  readonly #subject: string;
  #rest: Uint8Array = new Uint8Array(0);
  #ended = false;
  /** The source has been read before, and has given nothing yet this time. */
  #mayBeSpent: boolean;

  constructor(source: Puller, call: DriverCall, subject: string, reused = false) {
    this.#mayBeSpent = reused;
    this.#source = source;
    this.#call = call;
    this.#subject = subject;
  }

  /** Whether any bytes are left. Waits for the source to tell. */
  async hasMore(): Promise<boolean> {
    try {
      while (this.#rest.length === 0 && !this.#ended) {
        const { done, value } = await untilAborted(this.#source.next(), this.#call.signal);
        if (done && this.#mayBeSpent) throw spent(this.#call, this.#subject);
        this.#mayBeSpent = false;
        if (done) this.#ended = true;
        else if (isUint8Array(value)) this.#rest = value;
        else {
          const detail = `The stream must yield Uint8Arrays, not ${kindOf(value)}.`;
          throw invalid(this.#call.operation, this.#subject, detail);
        }
      }
      if (this.#call.signal?.aborted) throw this.#call.signal.reason;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    return this.#rest.length > 0;
  }

  /** Exactly `size` bytes, or fewer at the end. The buffer starts at `expected` bytes and grows as needed. */
  async read(size: number, expected = 0): Promise<Bytes> {
    let chunk = new Uint8Array(expected);
    let filled = 0;
    while (filled < size && (await this.hasMore())) {
      const piece = this.#rest.subarray(0, size - filled);
      if (filled + piece.length > chunk.length) {
        const grown = new Uint8Array(Math.min(size, Math.max(filled + piece.length, chunk.length * 2)));
        grown.set(chunk.subarray(0, filled));
        chunk = grown;
      }
      chunk.set(piece, filled);
      filled += piece.length;
      this.#rest = this.#rest.subarray(piece.length);
    }
    return filled === chunk.length ? chunk : chunk.slice(0, filled);
  }

  /** `first`, then the rest of the source in chunks of the same size. */
  async *chunksFrom(first: Bytes): AsyncGenerator<Bytes> {
    const size = first.length;
    yield first;
    while (await this.hasMore()) yield await this.read(size, size);
  }

  /** Stops a source that was not read to its end. Does not wait, since a stalled source may never answer. */
  abandon(): void {
    if (!this.#ended) void this.#source.cancel(this.failure?.error);
  }
}
