import { type Attributes, context, propagation, type Span, SpanStatusCode } from "@opentelemetry/api";
import type { Http } from "@portwise/ports";
import { checkPort, refuse } from "../check-port.js";
import { overriding } from "./overriding.js";
import { Spans, type TracingOptions } from "./spans.js";

/** Says what `tracedHttp` puts in its spans, and which servers are sent the trace's context. */
export interface TracedHttpOptions extends TracingOptions {
  /** Puts each URL's path in its span. Default: false, since a webhook's path is often its secret. */
  includePaths?: boolean;
  /** The origins that are sent the trace's context, such as `traceparent` and any baggage. Default: none. */
  propagateTo?: readonly string[];
}

const knownMethods = new Set(["CONNECT", "DELETE", "GET", "HEAD", "OPTIONS", "PATCH", "POST", "PUT", "TRACE"]);

/** `undefined` also for a "data:" URL, which is its own body. */
function httpUrl(text: unknown): URL | undefined {
  try {
    const url = new URL(text as string, globalThis.document?.baseURI ?? globalThis.location?.href);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

function originsOf(given: readonly string[] = []): Set<string> {
  const urls = Array.isArray(given) ? given.map(httpUrl) : [undefined];
  if (urls.every((url): url is URL => url !== undefined && url.href === `${url.origin}/`))
    return new Set(urls.map(({ origin }) => origin));
  return refuse("tracedHttp", 'propagateTo must be a list of origins, such as ["https://api.example.com"].');
}

/** The user name, password, query and fragment are never shown. */
function urlAttributes({ origin, protocol, hostname, port, pathname }: URL, includePath: boolean): Attributes {
  return {
    "url.full": origin + (includePath || pathname === "/" ? pathname : "/REDACTED"),
    "server.address": hostname.replace(/^\[|\]$/g, ""),
    "server.port": Number(port || (protocol === "https:" ? 443 : 80)),
  };
}

function noteStatus({ status }: Response, span: Span): void {
  span.setAttribute("http.response.status_code", status);
  if (status >= 400) span.setAttribute("error.type", String(status)).setStatus({ code: SpanStatusCode.ERROR });
}

/** The options, with the active trace's headers added to a copy of the caller's. */
function withTraceHeaders(request: Request | undefined, init: RequestInit | undefined): RequestInit | undefined {
  try {
    const headers = new Headers(init?.headers ?? request?.headers);
    propagation.inject(context.active(), headers, { set: (carrier, name, value) => carrier.set(name, value) });
    return init instanceof Request ? new Request(init, { headers }) : { ...init, headers };
  } catch {
    // The port refuses bad headers in its own words.
    return init;
  }
}

/**
 * The same HTTP port, with a client span for each `fetch`, which ends when the answer's headers have come. No span
 * holds a header, a body or a query.
 *
 * @example
 * ```ts
 * import { systemHttp } from "@portwise/adapter-system";
 * import { tracedHttp } from "@portwise/integrations/opentelemetry";
 *
 * const http = tracedHttp(systemHttp(), { propagateTo: ["https://api.example.com"] });
 * ```
 */
export function tracedHttp<Port extends Http>(http: Port, options?: TracedHttpOptions): Port {
  checkPort("tracedHttp", http, "Http", "fetch");
  const spans = new Spans("tracedHttp", options);
  const ownOrigins = originsOf(options?.propagateTo);
  const includePaths = options?.includePaths === true;

  return overriding(http, {
    fetch(input, init) {
      const request = typeof (input as Request | undefined)?.url === "string" ? (input as Request) : undefined;
      const url = httpUrl(request?.url ?? input);
      const given: unknown = init?.method ?? request?.method ?? "GET";
      const method =
        typeof given === "string" && knownMethods.has(given.toUpperCase()) ? given.toUpperCase() : undefined;
      const attributes = { "http.request.method": method ?? "_OTHER", ...(url && urlAttributes(url, includePaths)) };
      const propagates = url !== undefined && ownOrigins.has(url.origin);
      const send = (): Promise<Response> => http.fetch(input, propagates ? withTraceHeaders(request, init) : init);
      return spans.call({ name: method ?? "HTTP", attributes }, send, noteStatus);
    },
  } satisfies Http);
}
