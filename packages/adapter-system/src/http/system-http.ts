import { callError, createHttp, type Http, type PortError } from "@portwise/ports";

/** What Node says about a failure, in the `cause` of its TypeError. Other runtimes say less. */
interface NetworkFault {
  code?: unknown;
  message?: unknown;
  address?: unknown;
  hostname?: unknown;
  port?: unknown;
}

/** Whether the request is known not to have left. After a redirect, the same faults are about a later request. */
function neverSent({ code, address, hostname, port }: NetworkFault, request: Request): boolean {
  if (!["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"].includes(code as string)) return false;
  if (request.redirect !== "follow") return true;
  const url = new URL(request.url);
  return hostname === url.hostname || (address === url.hostname && port === Number(url.port));
}

function isChange(request: Request): boolean {
  return !["GET", "HEAD", "OPTIONS"].includes(request.method);
}

interface DenoClient {
  close(): void;
}

/** Deno sends any request again when a connection that it has reused is dropped, so there a change gets a new one. */
function unpooledDenoClient(request: Request): DenoClient | undefined {
  const { Deno } = globalThis as { Deno?: { createHttpClient?(options: object): DenoClient } };
  return isChange(request) ? Deno?.createHttpClient?.({ poolMaxIdlePerHost: 0 }) : undefined;
}

function networkFailure(error: unknown, request: Request): PortError {
  const outer = (error ?? {}) as NetworkFault & { cause?: NetworkFault };
  const fault = outer.cause ?? outer;
  const code = typeof fault.code === "string" ? fault.code : "";
  // Some runtimes quote the URL, whose query may hold a secret.
  const said = typeof fault.message === "string" ? fault.message.replace(/\?\S*/g, "") : "";
  const { origin, pathname } = new URL(request.url);
  if (code === "UND_ERR_REQ_CONTENT_LENGTH_MISMATCH") {
    const detail = "The streamed body is not as long as the content-length header says.";
    return callError("invalid-argument", "fetch", origin + pathname, { cause: error, outcomeUnknown: true, detail });
  }
  return callError(/TIME_?D?OUT/i.test(code) ? "timeout" : "unavailable", "fetch", origin + pathname, {
    cause: error,
    outcomeUnknown: isChange(request) && !neverSent(fault, request),
    detail: `No usable answer came (${said || code || "no reason given"}). Check the address, or try again later.`,
  });
}

/**
 * The HTTP port on the real network, through the runtime's own `fetch`.
 *
 * @example
 * ```ts no-run
 * import { systemHttp } from "@portwise/adapter-system";
 *
 * const response = await systemHttp().fetch("https://api.example.com/rates");
 * console.log(response.status, await response.json());
 * ```
 */
export function systemHttp(): Http {
  // Taken now, so that an application may install this port as its global fetch.
  const runtimeFetch = globalThis.fetch;
  return createHttp({
    // Bun's own limit is far above the standard's 20.
    followsRedirects: !("Bun" in globalThis),
    // Neither Bun nor Deno decodes a list of codings, and Deno does not decode deflate.
    leavesEncoded: (encoding) =>
      "Deno" in globalThis ? /deflate|,/i.test(encoding) : "Bun" in globalThis && encoding.includes(","),
    async send(request, { options, signal }) {
      const client = unpooledDenoClient(request);
      try {
        // The caller's own signal, since Node stops forwarding one through a Request that has been collected.
        return await runtimeFetch(request, {
          ...(client && { client }),
          ...options,
          redirect: request.redirect,
          signal,
        });
      } catch (error) {
        throw networkFailure(error, request);
      } finally {
        client?.close();
      }
    },
  });
}
