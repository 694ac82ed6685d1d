import type { Bytes } from "../calls/body.js";
import { callError } from "../errors.js";

function decompressor(coding: string, firstByte: number): DecompressionStream {
  // Many servers send deflate without the zlib header that it should have, and clients accept that.
  const deflate = (firstByte & 0x0f) === 8 ? "deflate" : "deflate-raw";
  const format = coding === "deflate" ? deflate : coding === "br" ? "brotli" : "gzip";
  try {
    return new DecompressionStream(format as CompressionFormat);
  } catch (cause) {
    const detail = `This runtime has no DecompressionStream for ${format}. Have the server answer with gzip.`;
    throw callError("unsupported", "fetch", undefined, { cause, detail });
  }
}

function decodedOnce(body: ReadableStream<Bytes>, coding: string): ReadableStream<Bytes> {
  const input = body.getReader();
  let output: ReadableStreamDefaultReader<Bytes> | undefined;

  /** The format is known only from the first byte, and an empty body is not decoded at all. */
  async function open(): Promise<ReadableStreamDefaultReader<Bytes>> {
    let next = await input.read();
    while (next.value?.length === 0) next = await input.read();
    if (next.done) return input;
    const first = next.value;
    const whole = new ReadableStream<Bytes>({
      start: (controller) => controller.enqueue(first),
      async pull(controller) {
        const { done, value } = await input.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => input.cancel(reason),
    });
    return whole.pipeThrough(decompressor(coding, first[0] ?? 0)).getReader();
  }

  return new ReadableStream<Bytes>(
    {
      async pull(controller) {
        try {
          output ??= await open();
          const { done, value } = await output.read();
          if (done) controller.close();
          else controller.enqueue(value);
        } catch (error) {
          void input.cancel().catch(() => {});
          throw error;
        }
      },
      cancel(reason) {
        for (const reader of [input, output]) void reader?.cancel(reason).catch(() => {});
      },
    },
    { highWaterMark: 0 },
  );
}

/** Undoes a Content-Encoding. As with `fetch`, one unknown coding leaves the whole body as it came. */
export function decoded(body: ReadableStream<Bytes>, contentEncoding: string): ReadableStream<Bytes> {
  const codings = contentEncoding.toLowerCase().split(/\s*,\s*/);
  if (!codings.every((coding) => ["gzip", "x-gzip", "deflate", "br"].includes(coding))) return body;
  return codings.reduceRight(decodedOnce, body);
}
