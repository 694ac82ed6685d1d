import { type Clock, callError, createHttp, type Http, type HttpHandler, onAbort } from "@portwise/ports";
import type { Fault, SimulationControls } from "../simulation/controls.js";
import { readBy, unlessCrashed } from "../simulation/crashes.js";
import { Simulation } from "../simulation/simulation.js";
import { Connection } from "./connection.js";
import { departing, exchange, isInMemory } from "./exchange.js";

/** Puts a `memoryHttp` on a test's clock. */
export interface MemoryHttpOptions {
  /** Times any latency, and dates the answers. Without one, latency takes real time and answers have no `Date`. */
  clock?: Clock;
}

/** What a test can do to a `memoryHttp`, under its `simulate`. */
export interface HttpControls extends SimulationControls<Http> {
  /**
   * Makes the next matching requests fail; each step of a redirect is one. `key` is an origin, a URL without a
   * query (whatever query is sent), a whole URL, or a test of the whole URL.
   */
  failure(fault: Fault<Http>): void;
  /** Serves one more origin, or replaces an origin's handler. `reset` leaves it. */
  mount(origin: string, handler: HttpHandler): void;
}

/** The HTTP simulator: the whole port, with controls for a test. */
export interface MemoryHttp extends Http {
  /** Injects faults and latency, and adds origins. */
  readonly simulate: HttpControls;
}

function refuse(operation: string, subject: string | undefined, detail: string): never {
  throw callError("invalid-argument", operation, subject, { detail });
}

function httpUrl(text: string): URL | undefined {
  return /^https?:/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

function urlTest(key: string): (url: string) => boolean {
  const wanted = httpUrl(key) ?? refuse("simulate.failure", key, "key must be an http(s) origin or URL.");
  const wholeOrigin = /^[^/]*\/\/[^/?#]*$/.test(key);
  return (url) => {
    const { origin, pathname, search } = new URL(url);
    if (origin !== wanted.origin) return false;
    return wholeOrigin || (pathname === wanted.pathname && (wanted.search === "" || search === wanted.search));
  };
}

/**
 * A network in memory: each origin is answered by its handler, and any other is unreachable.
 *
 * @example
 * ```ts
 * import { memoryHttp } from "@portwise/adapter-memory";
 *
 * const http = memoryHttp({ "https://api.example.com": () => Response.json({ price: 42 }) });
 * const response = await http.fetch("https://api.example.com/quote");
 * console.log(await response.json()); // { price: 42 }
 * ```
 */
export function memoryHttp(origins: Record<string, HttpHandler> = {}, options: MemoryHttpOptions = {}): MemoryHttp {
  if (Object.prototype.toString.call(origins) !== "[object Object]")
    refuse("memoryHttp", undefined, 'Give handlers by origin, such as { "https://example.com": app.fetch }.');
  const clock = options?.clock;
  if (clock !== undefined && typeof clock?.sleep !== "function")
    refuse("memoryHttp", undefined, "clock must be a Clock.");

  const handlers = new Map<string, HttpHandler>();
  const mount = (operation: string, origin: string, handler: HttpHandler): void => {
    const url = httpUrl(origin);
    if (!url || url.href !== `${url.origin}/`)
      refuse(operation, origin, 'An origin is a scheme, a host and perhaps a port, as "https://example.com" is.');
    if (typeof handler !== "function")
      refuse(operation, origin, "The handler must be a function from Request to Response, such as app.fetch.");
    handlers.set(url.origin, handler);
  };
  for (const [origin, handler] of Object.entries(origins)) mount("memoryHttp", origin, handler);

  const simulation = new Simulation<Http>({ methods: ["fetch"], clock });
  function open(via: Simulation<Http>): Http {
    const { crashed } = via;
    const connections = new Set<Connection>();
    const hangUp = (): void => connections.forEach((connection) => connection.abort());
    // A server learns of a client's crash a moment later, so a request that had been sent whole is still served.
    onAbort(crashed, () => connections.size > 0 && (clock ? clock.after(1, hangUp) : hangUp()));
    const http = createHttp({
      leavesEncoded: () => true,
      isInMemory,
      async send(request, call) {
        const { origin, pathname } = new URL(request.url);
        if (call.options.cache === "only-if-cached" && call.options.mode !== "same-origin") {
          const detail = 'The call has cache: "only-if-cached", and there is no cache. Use cachedHttp.';
          throw callError("unavailable", "fetch", origin + pathname, { detail });
        }
        const effect = ["GET", "HEAD", "OPTIONS"].includes(request.method) ? "read" : "change";
        const connection = new Connection();
        const forget = (): void => void connections.delete(connection);
        if (crashed) connections.add(connection);
        try {
          const response = await via.run(call, { keys: [request.url], effect }, () => {
            call.signal?.throwIfAborted();
            connection.signal.throwIfAborted();
            const handler = handlers.get(origin);
            if (handler) return exchange(handler, request, call.signal, connection, forget);
            const detail = `No handler serves this origin. Served: ${[...handlers.keys()].join(", ") || "none"}.`;
            throw callError("unavailable", "fetch", origin + pathname, { detail });
          });
          if (clock && !response.headers.has("date")) response.headers.set("date", new Date(clock.now()).toUTCString());
          return crashed && response.body ? departing(readBy(crashed, response.body), response) : response;
        } catch (error) {
          connection.abort();
          forget();
          throw error;
        }
      },
    });
    return crashed ? { ...http, fetch: (input, init) => unlessCrashed(http.fetch(input, init), crashed) } : http;
  }

  const simulate: HttpControls = {
    ...simulation.controls,
    failure: (fault) =>
      simulation.controls.failure(typeof fault?.key === "string" ? { ...fault, key: urlTest(fault.key) } : fault),
    mount: (origin, handler) => mount("simulate.mount", origin, handler),
  };
  simulation.acceptClients(simulate, open);
  return { ...open(simulation), simulate };
}
