import { invalid, kindOf, signalOf, tagOf } from "../calls/options.js";
import { isPortError } from "../errors.js";
import type { HttpCall } from "./driver.js";
import { hasBlockedPort, headerProblem } from "./node-limits.js";

const redirectModes = ["follow", "manual", "error"];
const cacheModes = ["default", "no-store", "reload", "no-cache", "force-cache", "only-if-cached"];
const messageParts = ["method", "headers", "body", "duplex", "signal"] as const;
const settings = [
  "redirect",
  "cache",
  "credentials",
  "mode",
  "referrer",
  "referrerPolicy",
  "integrity",
  "keepalive",
] as const;

type Fields = Record<string, unknown>;

// Node stops forwarding a signal through a Request that has been collected, so each call keeps its own.
const sources = new WeakMap<HttpCall, Request>();
// Requests made here from a stream, which a layer may hand on to another front.
const streamed = new WeakSet<Request>();
let blank: Request | undefined;

function refusal(detail: string): TypeError {
  const cause = invalid("fetch", undefined, detail);
  return new TypeError(cause.message, { cause });
}

function isStream(body: unknown): boolean {
  return typeof body === "object" && body !== null && ("getReader" in body || Symbol.asyncIterator in body);
}

function isRequest(input: unknown): input is Request {
  return input instanceof Request || tagOf(input) === "Request";
}

/** Runtimes differ on these, and quote the whole URL in their complaint. */
function checkUrl(input: unknown): void {
  let url: URL;
  try {
    const base = globalThis.document?.baseURI ?? globalThis.location?.href;
    url = new URL(isRequest(input) ? input.url : String(input), base);
  } catch {
    throw refusal(`The URL must be absolute and well formed, as "https://example.com/a" is. It is ${kindOf(input)}.`);
  }
  if (!["http:", "https:", "data:", "blob:"].includes(url.protocol))
    throw refusal(`The URL must start with http: or https:, not ${url.protocol}`);
  if (url.username !== "" || url.password !== "")
    throw refusal("The URL must not hold a user name or password. Send an Authorization header.");
  if (hasBlockedPort(url)) throw refusal(`fetch does not connect to port ${url.port}, which is for another protocol.`);
}

function optionsOf(source: Request | undefined, init: Fields): RequestInit {
  const { method: _method, headers: _headers, body: _body, duplex: _duplex, signal: _signal, ...options } = init;
  blank ??= new Request("http://localhost/");
  for (const name of settings) {
    // Defaults are left out, since some runtimes refuse an option that they do not have whatever its value.
    const inherited = !source || source[name] === blank[name] || source[name] === "navigate" ? undefined : source[name];
    const value = init[name] ?? inherited;
    if (value !== undefined) options[name] = value;
    else if (name in options) delete options[name];
  }
  const { redirect = "follow", cache = "default" } = options as RequestInit;
  if (!redirectModes.includes(redirect)) throw refusal(`redirect must be one of ${redirectModes.join(", ")}.`);
  if (!cacheModes.includes(cache)) throw refusal(`cache must be one of ${cacheModes.join(", ")}.`);
  return options;
}

/** These reach a driver apart from its Request, so the runtime is asked here whether it takes them. */
function checkSettings(method: string, { mode, credentials, referrer, referrerPolicy, priority }: RequestInit): void {
  const given = Object.entries({ mode, credentials, referrer, referrerPolicy, priority }).filter(
    ([, value]) => value !== undefined,
  );
  if (given.length === 0) return;
  try {
    new Request("http://localhost/", { method, ...Object.fromEntries(given) });
  } catch (error) {
    // The runtime's message may quote the referrer, whose query may hold a secret.
    const said = error instanceof Error ? error.message.replace(/\?\S*/g, "") : "";
    throw refusal(`The runtime refuses one of these options: ${given.map(([name]) => name).join(", ")}. ${said}`);
  }
}

function signalFor(source: Request | undefined, init: Fields): AbortSignal | undefined {
  const signal = (init.signal === undefined ? source?.signal : init.signal) ?? undefined;
  try {
    return signalOf({ signal }, "fetch");
  } catch (error) {
    if ((signal as AbortSignal).aborted || !isPortError(error)) throw error;
    throw new TypeError(error.message, { cause: error });
  }
}

/** Checks `fetch`'s arguments and captures them, so that later changes by the caller have no effect. */
export function checkedRequest(
  input: unknown,
  given: unknown,
  driverFollowsRedirects: boolean,
): { request: Request; call: HttpCall } {
  const init = (given ?? {}) as Fields;
  if (typeof init !== "object") throw refusal(`The options must be an object, not ${kindOf(init)}.`);
  checkUrl(input);
  const source = isRequest(input) ? input : undefined;
  const options = optionsOf(source, init);
  const signal = signalFor(source, init);

  // The front enforces "error" itself, because workerd lacks it.
  const follows = driverFollowsRedirects && (options.redirect ?? "follow") === "follow";
  const parts: Fields = { redirect: follows ? "follow" : "manual" };
  for (const name of messageParts) if (init[name] !== undefined) parts[name] = init[name];
  const method = String((init.method as string | undefined) ?? source?.method ?? "GET").toUpperCase();
  if (["CONNECT", "TRACE", "TRACK"].includes(method) || !/^[\w!#$%&'*+.^`|~-]+$/.test(method))
    throw refusal("The method must be one word, and not CONNECT, TRACE or TRACK.");
  // The standard writes the other common methods in capitals itself. Node sends "patch" as it is, which servers refuse.
  if (method === "PATCH" && (init.method ?? source?.method) !== method) parts.method = method;
  if ((method === "GET" || method === "HEAD") && init.body != null) throw refusal(`A ${method} cannot have a body.`);
  if (source?.bodyUsed && init.body == null) throw refusal("The Request's body has been read. Send a clone of it.");
  checkSettings(method, options);
  let headers: Headers;
  try {
    headers = new Headers((init.headers as HeadersInit | undefined) ?? source?.headers);
    // Bun leaves this default out.
    if (typeof init.body === "string" && !headers.has("content-type"))
      headers.set("content-type", "text/plain;charset=UTF-8");
    if (init.headers !== undefined || init.body != null) parts.headers = headers;
  } catch {
    // The runtime's message would quote the value, which may be a credential.
    throw refusal("A header's name or value is not valid. Values are Latin-1, without line breaks.");
  }
  const problem = headerProblem(headers);
  if (problem) throw refusal(problem);
  try {
    const request = new Request(source ?? String(input), parts);
    const call = { operation: "fetch", signal, options } as const;
    if (source) sources.set(call, source);
    if (init.body == null ? source && streamed.has(source) : isStream(init.body)) streamed.add(request);
    return { request, call };
  } catch (error) {
    throw refusal(error instanceof Error ? error.message : String(error));
  }
}

/** Whether a request's body arrives over time, and so can be sent only once. */
export function hasStreamedBody(request: Request, init: RequestInit | undefined): boolean {
  if (streamed.has(request)) return true;
  if (init?.body != null || !request.body) return false;
  // A Request does not say where its body came from, but the standard refuses a streamed one in this mode.
  const copy = request.clone();
  let probe = copy;
  try {
    probe = new Request(copy, { method: "POST", mode: "no-cors" });
  } catch {
    return true;
  } finally {
    void probe.body?.cancel().catch(() => {});
  }
  return false;
}

/**
 * Makes a Blob of a body that Node cannot send again after a 307. It encodes FormData with a new boundary, but keeps the
 * old one in Content-Type. And it gives a buffer away when it first sends it.
 */
export async function withRepeatableBody(request: Request, init: RequestInit | undefined): Promise<Request> {
  const isForm = request.headers.get("content-type")?.startsWith("multipart/form-data");
  // A Request does not say what its body was made from.
  const mayBeBuffer = init?.body == null || ArrayBuffer.isView(init.body) || tagOf(init.body) === "ArrayBuffer";
  const isLikeNode = "process" in globalThis && !("Deno" in globalThis);
  // Checked first, because on Deno a mere look at `request.body` makes it lose its Content-Length.
  if (!isForm && !(mayBeBuffer && isLikeNode)) return request;
  if (!request.body || request.redirect !== "follow" || hasStreamedBody(request, init)) return request;
  return new Request(request, { method: request.method, body: await request.blob() });
}
