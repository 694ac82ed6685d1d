import { onAbort } from "../calls/abort.js";
import type { Bytes } from "../calls/body.js";
import { decoded } from "./decoding.js";
import type { HttpDriver } from "./driver.js";

export function discardBody(response: Response): void {
  void response.body?.cancel().catch(() => {});
}

/** Gives a constructed Response, and its clones, what only a runtime's `fetch` can set. */
function labelled(response: Response, labels: Partial<Response>): Response {
  const clone = (): Response => labelled(Response.prototype.clone.call(response), labels);
  for (const name of Object.keys(labels) as (keyof Response)[]) {
    const value = labels[name];
    if (response[name] !== value) Object.defineProperty(response, name, { value, configurable: true });
  }
  return Object.defineProperty(response, "clone", { value: clone, configurable: true, writable: true });
}

const aborters = new WeakMap<object, () => void>();
let unread: FinalizationRegistry<() => void> | undefined;

/** Calls back on abort for as long as `owner` lives: a long-lived signal must not keep bodies that nobody read. */
function onAbortWhileAlive(owner: object, signal: AbortSignal, callback: () => void): () => void {
  if (typeof FinalizationRegistry !== "function") return onAbort(signal, callback);
  aborters.set(owner, callback);
  const stop = watchWeakly(new WeakRef(owner), signal);
  unread ??= new FinalizationRegistry((release) => release());
  unread.register(owner, stop);
  return stop;
}

// Apart, so that the closure cannot share a scope with the owner.
function watchWeakly(owner: WeakRef<object>, signal: AbortSignal): () => void {
  return onAbort(signal, () => aborters.get(owner.deref() ?? signal)?.());
}

function plainBody({ body, headers }: Response, driver: HttpDriver): ReadableStream<Bytes> {
  if (!body) return new ReadableStream({ start: (controller) => controller.close() });
  const encoding = headers.get("content-encoding");
  return encoding && driver.leavesEncoded?.(encoding) ? decoded(body, encoding) : body;
}

function guardedBody(
  source: ReadableStream<Uint8Array>,
  signal: AbortSignal | undefined,
  failure: (error: unknown) => unknown,
): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  let stopWatching: (() => void) | undefined;
  let ended = false;
  const end = (): void => {
    ended = true;
    stopWatching?.();
  };
  const fail = (controller: ReadableByteStreamController, error: unknown): void => {
    if (ended) return;
    end();
    controller.error(failure(error));
    void reader.cancel(error).catch(() => {});
  };
  const underlying: Omit<UnderlyingByteSource, "type"> = {
    start(controller) {
      if (signal?.aborted) fail(controller, signal.reason);
      else if (signal) stopWatching = onAbortWhileAlive(controller, signal, () => fail(controller, signal.reason));
    },
    async pull(controller) {
      // While someone waits for bytes, the signal may be all that can still wake them, so it holds on firmly.
      const letGo = signal && onAbort(signal, () => fail(controller, signal.reason));
      try {
        let next = await reader.read();
        while (next.value?.byteLength === 0) next = await reader.read();
        if (ended) return;
        if (next.done) {
          end();
          controller.close();
          controller.byobRequest?.respond(0);
        } else if (ArrayBuffer.isView(next.value)) {
          // A byte stream takes the buffer away from its owner, who may still need it.
          controller.enqueue(new Uint8Array(next.value));
        } else throw new TypeError("A body must be a stream of Uint8Arrays.");
      } catch (error) {
        fail(controller, error);
      } finally {
        letGo?.();
      }
    },
    cancel(reason) {
      end();
      void reader.cancel(reason).catch(() => {});
    },
  };
  // A byte stream, as fetch gives, where the runtime has them.
  return typeof ReadableByteStreamController === "function"
    ? new ReadableStream({ ...underlying, type: "bytes" })
    : new ReadableStream(underlying as UnderlyingSource<Uint8Array>, { highWaterMark: 0 });
}

/** The driver's answer as the application gets it: with its URL, and a body that fails as the contract says. */
export function finalResponse(
  driver: HttpDriver,
  { response, url, redirected }: { response: Response; url: string; redirected: boolean },
  request: Request,
  signal: AbortSignal | undefined,
  failure: (error: unknown) => unknown,
): Response {
  const { status, statusText, headers, type } = response;
  // A browser's opaque answers and a WebSocket upgrade cannot be rebuilt, and have no body to guard.
  if (status < 200) return response;
  const labels = { url, redirected, status, statusText, type: type === "default" ? "basic" : type };
  const bodiless = request.method === "HEAD" || status === 204 || status === 205 || status === 304;
  if (!bodiless && !signal && driver.isInMemory?.(response) && !headers.has("content-encoding"))
    return labelled(response, labels);
  if (bodiless) discardBody(response);
  const body = bodiless ? null : guardedBody(plainBody(response, driver), signal, failure);
  // Servers send statuses and reasons that the constructor refuses, such as 999.
  const rebuilt = new Response(body, { status: Math.min(status, 599), headers });
  return labelled(rebuilt, labels);
}
