import { callError, type HttpHandler, onAbort } from "@portwise/ports";
import type { Connection } from "./connection.js";
import { openBody } from "./outgoing-body.js";
import { wire } from "./wire.js";

/** The answers whose body left whole. */
const inMemory = new WeakSet<Response>();

function wrongLength(): Error {
  const detail = "The streamed body is not as long as the content-length header says.";
  return callError("invalid-argument", "fetch", undefined, { outcomeUnknown: true, detail });
}

function streamedBody({ headers }: Request, body: ReadableStream<Uint8Array>, connection: Connection): BodyInit {
  const declared = headers.get("content-length");
  const length = declared === null ? undefined : Number.parseInt(declared, 10);
  return wire(body.getReader(), connection, { length, wrongLength, onFailure: (error) => connection.abort(error) });
}

/** The request as a server would see it: its own object, with the headers that every client adds. */
async function arrived(request: Request, connection: Connection): Promise<Request> {
  const { url, method } = request;
  let body: BodyInit | null = request.body && streamedBody(request, request.body, connection);
  // Firefox has no `request.body`, whether or not there is one.
  if (body === undefined) body = method === "GET" || method === "HEAD" ? null : await request.arrayBuffer();
  const init = { method, headers: request.headers, body, duplex: "half", signal: connection.signal };
  const incoming = new Request(url, init);

  const { headers } = incoming;
  headers.set("host", new URL(url).host);
  if (!headers.has("accept")) headers.set("accept", "*/*");
  if (!headers.has("accept-encoding"))
    headers.set("accept-encoding", headers.has("range") ? "identity" : "gzip, deflate");
  if (body) {
    if (request.body && !headers.has("content-length")) headers.set("transfer-encoding", "chunked");
  } else if (["GET", "HEAD", "DELETE", "OPTIONS"].includes(method)) headers.delete("content-length");
  else headers.set("content-length", "0");
  return incoming;
}

/** What the handler answers, or what a server makes of a bad method or the handler's failure. */
async function answerOf(handler: HttpHandler, request: Request): Promise<Response> {
  // Methods are case-sensitive, and Node's server knows none with a small letter.
  if (/[a-z]/.test(request.method)) return new Response(null, { status: 400 });
  try {
    const response = await handler(request);
    if (typeof response?.status !== "number" || !response.headers) throw new TypeError("It returned no Response.");
    if (response.bodyUsed || response.body?.locked)
      throw new TypeError("Its Response was used before. Make a new one.");
    return response;
  } catch (error) {
    return new Response(`The handler failed. ${error instanceof Error ? error.message : ""}`, { status: 500 });
  }
}

/** A handler may pass on a real server's answer, with a status or reason that the constructor refuses. */
export function departing(body: BodyInit | null, { status, statusText, headers }: Response): Response {
  const response = new Response(body, { status: Math.min(status, 599), headers });
  if (body instanceof Uint8Array) inMemory.add(response);
  if (status === response.status && statusText === response.statusText) return response;
  return Object.defineProperties(response, {
    status: { value: status, configurable: true },
    statusText: { value: statusText, configurable: true },
  });
}

export function isInMemory(response: Response): boolean {
  return inMemory.has(response);
}

/** The answer as a server sends it. A whole body leaves at once, with its length, and any other on demand. */
async function sent(answer: Response, method: string, connection: Connection, onEnd: () => void): Promise<Response> {
  const hangUp = (): void => connection.abort();
  const declared = answer.headers.get("content-length");
  const isChunked = answer.headers.has("transfer-encoding");
  if (declared !== null && (isChunked || !/^\d+$/.test(declared))) {
    void answer.body?.cancel().catch(() => {});
    throw new Error("The answer's Content-Length is not a number, or comes with Transfer-Encoding.");
  }
  const hasContent = ![204, 205, 304].includes(answer.status);
  const body = answer.body && (await openBody(answer.body));
  if (connection.signal.aborted || !hasContent || method === "HEAD") void body?.cancel().catch(() => {});
  connection.signal.throwIfAborted();

  // A handler that leaves the body out for a HEAD says nothing of its size.
  const size = body || method === "HEAD" ? body?.whole?.length : 0;
  const length = declared === null ? size : Number(declared);
  let content: BodyInit | null = null;
  if (body && hasContent && method !== "HEAD") {
    const whole = length === size ? body.whole : undefined;
    content = whole ?? wire(body, connection, { length, onFailure: hangUp, onCancel: hangUp, onEnd });
  }
  if (!(content instanceof ReadableStream)) onEnd();
  const response = departing(content, answer);
  if (size !== undefined && declared === null && hasContent && !isChunked)
    response.headers.set("content-length", String(size));
  return response;
}

/** One request and its answer. `connection` aborts when either side hangs up. `onEnd` hears that all was sent. */
export async function exchange(
  handler: HttpHandler,
  request: Request,
  signal: AbortSignal | undefined,
  connection: Connection,
  onEnd: () => void,
): Promise<Response> {
  const incoming = await arrived(request, connection);
  connection.request = incoming;
  signal?.throwIfAborted();
  // Once the head has come, the front turns an abort into a cancelled body.
  const stopWatching = onAbort(signal, () => connection.abort());
  const answer = await new Promise<Response>((resolve, reject) => {
    connection.onAbort(() => reject(connection.signal.reason));
    void answerOf(handler, incoming).then((response) => {
      if (connection.signal.aborted) void response.body?.cancel().catch(() => {});
      resolve(response);
    });
  }).finally(stopWatching);
  if (answer.type === "error" || answer.status < 200) throw new Error("The server dropped the connection.");

  return sent(answer, request.method, connection, onEnd);
}
