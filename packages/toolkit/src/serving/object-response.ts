import { contentDisposition, isPortError, type ObjectInfo } from "@portwise/ports";
import { checkStorage, refuseOption } from "../storage/layer.js";
import type { ReadOnlyStorage } from "../storage/read-only.js";
import { allowsRange, etagOf, failedCondition, isConditional } from "./conditions.js";
import { untrustedContentHeaders } from "./content-headers.js";
import { plainResponse } from "./plain-response.js";
import { type ByteRange, rangeOf } from "./ranges.js";

/** Says how a browser may cache, save and show what `objectResponse` serves. */
export interface ObjectResponseOptions {
  /** Makes the browser save the object under this name: any text of 1 to 255 characters. */
  fileName?: string;
  /** Default: "private, no-cache", so that only the browser keeps a copy, and asks before each use. */
  cacheControl?: string;
  /**
   * Serves HTML, SVG and scripts as they are, so that they run in your origin. Only for objects that no user can
   * write, such as your own site. Default: false.
   */
  trusted?: boolean;
}

/** The options, checked. */
interface Presentation {
  readonly contentDisposition?: string | undefined;
  readonly cacheControl?: string | undefined;
  readonly trusted?: boolean | undefined;
}

type Answer =
  | { status: 200; range?: undefined }
  | { status: 206; range: ByteRange }
  | { status: 304 | 412 | 416; range?: undefined };

/** After this many reads of the wrong part, because the object keeps changing size, the whole of it is sent. */
const maxRangedReads = 3;

/**
 * Answers a GET or HEAD with an object, streamed: Range, ETag, conditions and 404 as RFC 9110 says. The headers and
 * the body always belong to one version. Content that could run in a browser is sent as a sandboxed attachment, unless
 * it is `trusted`. If the storage fails, the call rejects with its error.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { objectResponse } from "@portwise/toolkit";
 * import { Hono } from "hono";
 *
 * const storage = memoryStorage();
 * await storage.put("notes/today.txt", "Buy milk", { contentType: "text/plain" });
 *
 * const app = new Hono();
 * app.get("/files/:key{.+}", (c) => objectResponse(storage, c.req.param("key"), c.req.raw));
 * ```
 */
export async function objectResponse(
  storage: ReadOnlyStorage,
  key: string,
  request: Request,
  options?: ObjectResponseOptions,
): Promise<Response> {
  const refuse = (problem: string): never => refuseOption("objectResponse", problem);
  checkStorage("objectResponse", storage);
  if (typeof key !== "string") refuse("The key must be a string.");
  if (typeof request?.headers?.get !== "function") refuse("It needs a web Request, such as Hono's c.req.raw.");
  const { fileName, cacheControl, trusted } = options ?? {};
  if (cacheControl !== undefined && !(typeof cacheControl === "string" && /^[ -~]+$/.test(cacheControl)))
    refuse('cacheControl must be a header\'s value, such as "public, max-age=3600".');
  if (trusted !== undefined && typeof trusted !== "boolean") refuse("trusted must be a boolean.");
  return serveObject(storage, key, request, {
    contentDisposition: fileName === undefined ? undefined : contentDisposition(fileName),
    cacheControl,
    trusted,
  });
}

export async function serveObject(
  storage: ReadOnlyStorage,
  key: string,
  request: Request,
  presentation: Presentation,
): Promise<Response> {
  if (request.method !== "GET" && request.method !== "HEAD")
    return plainResponse(request, 405, "Use GET or HEAD.", { allow: "GET, HEAD" });
  const found = await read(storage, key, request).catch(async (error: unknown) => {
    // A key often comes from the URL, and one that is not valid names nothing.
    if (!isPortError(error, "invalid-argument") || (await refusesValidKeys(storage, request.signal))) throw error;
  });
  return found ? responseOf(request, found, presentation) : plainResponse(request, 404, "There is no such file.");
}

/** A storage that is set up wrongly, such as on a root that is no folder, fails with the same code as a bad key. */
function refusesValidKeys(storage: ReadOnlyStorage, signal: AbortSignal): Promise<boolean> {
  return storage.head("a", { signal }).then(
    () => false,
    (error: unknown) => isPortError(error, "invalid-argument"),
  );
}

function answerFor({ method, headers }: Request, object: ObjectInfo, servesRanges = true): Answer {
  const failed = failedCondition(headers, object);
  if (failed) return { status: failed };
  const isRanged = servesRanges && method === "GET" && allowsRange(headers, object);
  const range = isRanged ? rangeOf(headers.get("range"), object.size) : undefined;
  if (range === "unsatisfiable") return { status: 416 };
  return range ? { status: 206, range } : { status: 200 };
}

interface Reading {
  object: ObjectInfo;
  answer: Answer;
  body?: ReadableStream<Uint8Array>;
}

/** Each answer is worked out from the very read that gives its body, since the object may change between two reads. */
async function read(storage: ReadOnlyStorage, key: string, request: Request): Promise<Reading | undefined> {
  const { method, headers, signal } = request;
  const rangeHeader = headers.get("range");
  let range: ByteRange | undefined;
  if (method === "HEAD" || isConditional(headers) || /[=,]\s*-/.test(rangeHeader ?? "")) {
    // There may be no body to send, or the range counts from the end.
    const object = await storage.head(key, { signal });
    if (!object) return undefined;
    const answer = answerFor(request, object);
    if (method === "HEAD" || answer.status >= 300) return { object, answer };
    range = answer.range;
  } else {
    const asked = rangeOf(rangeHeader, Number.MAX_SAFE_INTEGER);
    if (asked !== "unsatisfiable") range = asked;
  }

  for (let reads = 1; ; reads++) {
    const object = await storage.getStream(key, range ? { signal, range } : { signal });
    if (!object) return undefined;
    const answer = answerFor(request, object, reads <= maxRangedReads);
    if (answer.status < 300 && isSamePart(range, answer.range, object.size))
      return { object, answer, body: object.stream };
    await object.stream.cancel().catch(() => {});
    if (answer.status >= 300) return { object, answer };
    range = reads < maxRangedReads ? answer.range : undefined;
  }
}

function isSamePart(read: ByteRange | undefined, wanted: ByteRange | undefined, size: number): boolean {
  return (read?.start ?? 0) === (wanted?.start ?? 0) && Math.min(read?.end ?? size, size) === (wanted?.end ?? size);
}

function responseOf(request: Request, { object, answer, body }: Reading, presentation: Presentation): Response {
  const { status, range } = answer;
  const { size, contentType } = object;
  if (status === 412) return plainResponse(request, 412, "The file is not the version that was asked for.");
  if (status === 416)
    return plainResponse(request, 416, "The range is outside the file.", { "content-range": `bytes */${size}` });

  const caching = { etag: etagOf(object), "cache-control": presentation.cacheControl ?? "private, no-cache" };
  if (status === 304) return new Response(null, { status, headers: caching });

  const content = presentation.trusted ? { "content-type": contentType } : untrustedContentHeaders(contentType);
  const headers = new Headers({ ...caching, ...content, "x-content-type-options": "nosniff" });
  if (presentation.contentDisposition) headers.set("content-disposition", presentation.contentDisposition);
  headers.set("last-modified", new Date(object.lastModified).toUTCString());
  headers.set("accept-ranges", "bytes");
  headers.set("content-length", String(range ? range.end - range.start : size));
  if (range) headers.set("content-range", `bytes ${range.start}-${range.end - 1}/${size}`);
  return new Response(body, { status, headers });
}
