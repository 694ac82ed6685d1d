import type { Bytes } from "@portwise/ports";
import type { Connection } from "./connection.js";

export interface BodyReader {
  read(): Promise<{ done: boolean; value?: Uint8Array | string | undefined }>;
  cancel(): Promise<void>;
}

interface WireOptions {
  /** The Content-Length. Bytes past it are dropped, and too few are a failure. */
  readonly length?: number | undefined;
  /** Makes any other length a failure, with this error. */
  wrongLength?(): Error;
  onFailure(error: unknown): void;
  onCancel?(): void;
  onEnd?(): void;
}

/** A copy of a chunk. Servers write text chunks as UTF-8, although the standard allows only bytes. */
export function bytesOf(chunk: unknown): Bytes {
  if (typeof chunk === "string") return new TextEncoder().encode(chunk);
  if (!ArrayBuffer.isView(chunk)) throw new TypeError("A body must be a stream of Uint8Arrays.");
  return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength).slice();
}

/** Carries a body from one side to the other: on demand, as copies, and only while the connection lasts. */
export function wire(reader: BodyReader, connection: Connection, options: WireOptions): ReadableStream<Bytes> {
  const stopSource = (): void => void reader.cancel().catch(() => {});
  let left = options.length ?? Infinity;
  let open = true;
  return new ReadableStream<Bytes>(
    {
      start(controller) {
        connection.onAbort(() => {
          if (open) controller.error(new Error("The connection was closed before the body ended."));
          open = false;
          stopSource();
        });
      },
      async pull(controller) {
        try {
          const { done, value } = left === 0 && !options.wrongLength ? { done: true } : await reader.read();
          if (!open) return;
          if (done) {
            if (left > 0 && left < Infinity)
              throw options.wrongLength?.() ?? new Error("The body is shorter than its Content-Length.");
            open = false;
            controller.close();
            options.onEnd?.();
            return stopSource();
          }
          const bytes = bytesOf(value);
          if (bytes.length > left && options.wrongLength) throw options.wrongLength();
          const chunk = bytes.length > left ? bytes.slice(0, left) : bytes;
          left -= chunk.length;
          controller.enqueue(chunk);
        } catch (error) {
          if (open) controller.error(new Error("The body broke off.", { cause: error }));
          open = false;
          options.onFailure(error);
        }
      },
      cancel() {
        open = false;
        stopSource();
        options.onCancel?.();
      },
    },
    { highWaterMark: 0 },
  );
}
