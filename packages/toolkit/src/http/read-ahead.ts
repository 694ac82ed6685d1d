import type { Bytes } from "@portwise/ports";
import { joined } from "./bytes.js";

/**
 * Passes a body on as it comes, and reads up to `most` bytes ahead, so that an answer is stored even if the caller
 * looks only at its status. `settle` is called once: with the whole body, or without it if it is larger, breaks or
 * is cancelled. The stream ends after `settle` has.
 */
export function readAhead(
  source: ReadableStream<Bytes>,
  most: number,
  settle: (body: Bytes | undefined) => Promise<void>,
): ReadableStream<Bytes> {
  const reader = source.getReader();
  let cancelled = false;
  let closed = false;
  let gathering: Promise<void>;

  async function gather(controller: ReadableStreamDefaultController<Bytes>): Promise<void> {
    const chunks: Bytes[] = [];
    try {
      for (let size = 0; size <= most; ) {
        const { done, value } = await reader.read();
        if (cancelled) break;
        if (done) {
          await settle(joined(chunks));
          closed = true;
          return cancelled ? undefined : controller.close();
        }
        size += value.length;
        chunks.push(value);
        controller.enqueue(value);
      }
    } catch (error) {
      closed = true;
      controller.error(error);
    }
    await settle(undefined);
  }

  return new ReadableStream<Bytes>(
    {
      start(controller) {
        gathering = gather(controller);
      },
      async pull(controller) {
        await gathering;
        if (closed || cancelled) return;
        const { done, value } = await reader.read();
        if (cancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel(reason) {
        cancelled = true;
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}
