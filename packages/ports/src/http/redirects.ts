import { untilAborted } from "../calls/abort.js";
import { callError, type PortError } from "../errors.js";
import type { HttpCall, HttpDriver } from "./driver.js";
import { shownUrl } from "./failure.js";
import { hasBlockedPort } from "./node-limits.js";
import { discardBody } from "./response.js";

const mostRedirects = 20;
const bodyHeaders = ["content-encoding", "content-language", "content-length", "content-location", "content-type"];
const originHeaders = ["authorization", "cookie", "host", "proxy-authorization"];

export interface Arrival {
  readonly response: Response;
  readonly url: string;
  readonly redirected: boolean;
}

export function isRedirect({ status, type }: Response): boolean {
  return [301, 302, 303, 307, 308].includes(status) || type === "opaqueredirect";
}

export function redirectFailure(url: string, detail: string): PortError {
  return callError("unavailable", "fetch", shownUrl(url), { detail });
}

/** Sends one request, and frees an answer that comes after the caller has given up. */
export function sendOnce(driver: HttpDriver, request: Request, call: HttpCall): Promise<Response> {
  call.signal?.throwIfAborted();
  const sending = (async () => driver.send(request, call))();
  return untilAborted(sending, call.signal).catch((error: unknown) => {
    void sending.then(discardBody, () => {});
    throw error;
  });
}

function targetOf(location: string, from: string): URL {
  // Header values are bytes, and servers put UTF-8 in this one.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const target = URL.canParse(escaped, from) ? new URL(escaped, from) : undefined;
  if (!target || !/^https?:$/.test(target.protocol) || target.username !== "" || target.password !== "")
    throw redirectFailure(from, "It redirects to something other than an http(s) URL without a password.");
  if (hasBlockedPort(target)) throw redirectFailure(from, `It redirects to port ${target.port}, which fetch blocks.`);
  return target;
}

/**
 * The Fetch standard's redirect steps, for a driver that makes single exchanges. `fromUrl` says that the request was
 * not made from another Request, and so has no settings of its own.
 */
export async function followRedirects(
  driver: HttpDriver,
  request: Request,
  call: HttpCall,
  progress: { streamed: boolean; delivered: boolean },
  fromUrl: boolean,
): Promise<Arrival> {
  // Copied before each change, since a driver may still hold the request.
  let { headers } = request;
  let { method } = request;
  let url = withoutFragment(request.url);
  let body: ArrayBuffer | ReadableStream | null = null;
  if (progress.streamed && request.body) body = request.body;
  // Firefox has no `request.body`, so `null` alone means that there is none.
  else if (method !== "GET" && method !== "HEAD" && request.body !== null) {
    body = await untilAborted(request.arrayBuffer(), call.signal);
    headers = new Headers(headers);
    headers.set("content-length", String(body.byteLength));
  }

  for (let redirects = 0; ; redirects++) {
    const init = { method, headers, body, duplex: "half", redirect: "manual", signal: call.signal } as const;
    // Making a Request is a good part of what a simulated call costs.
    const isUnchanged = fromUrl && redirects === 0 && method === "GET" && url === request.url;
    const response = await sendOnce(driver, isUnchanged ? request : new Request(url, init), call);
    progress.delivered = true;
    if (response.redirected) return { response, url: response.url, redirected: true };
    const location = response.headers.get("location");
    const follows = (call.options.redirect ?? "follow") === "follow";
    if (!follows || !isRedirect(response) || (location === null && response.status !== 0))
      return { response, url, redirected: redirects > 0 };

    discardBody(response);
    const { status } = response;
    if (location === null) throw redirectFailure(url, "It redirects, and the browser does not say where to.");
    if (redirects === mostRedirects) throw redirectFailure(request.url, `It redirects over ${mostRedirects} times.`);
    if (body instanceof ReadableStream && status !== 303)
      throw redirectFailure(url, "It redirects, and a streamed body cannot be sent again. Send bytes or a Blob.");
    const target = targetOf(location, url);
    headers = new Headers(headers);
    if (status === 303 ? method !== "HEAD" && method !== "GET" : status <= 302 && method === "POST") {
      method = "GET";
      body = null;
      for (const name of bodyHeaders) headers.delete(name);
    }
    if (target.origin !== new URL(url).origin) for (const name of originHeaders) headers.delete(name);
    url = withoutFragment(target.href);
  }
}

export function withoutFragment(url: string): string {
  const hash = url.indexOf("#");
  return hash < 0 ? url : url.slice(0, hash);
}
