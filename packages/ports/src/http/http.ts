/**
 * `fetch`, as a port. Hand `http.fetch` to any client library: it needs no `this`.
 *
 * - A status is not an error. Redirects are followed as the Fetch standard says: at most 20, a POST becoming a
 *   GET after 301 or 302 and any method but HEAD after 303, and `Authorization`, `Proxy-Authorization` and `Cookie`
 *   left behind when the origin changes. A streamed body cannot be sent again, so only a 303 is followed after one.
 * - Bodies stream both ways. gzip and deflate are decoded. Answers to HEAD, and 204, 205 and 304, have no body.
 * - An abort rejects the call, or the reading of its body, with the signal's reason, and reaches the server.
 * - Alone among the ports, it fails as `fetch` does, with a `TypeError`. Its `cause` is the `PortError`:
 *   `invalid-argument` for bad input, and `unavailable` or `timeout` for the network, a body that breaks off and a
 *   redirect that cannot be followed. `outcomeUnknown` is set if a request that changes something may have arrived.
 * - On Node, what Node's `fetch` will not send is `invalid-argument`: headers such as `Transfer-Encoding` and
 *   `Expect`, a `Content-Length` that is not the body's, and a blocked port.
 * - No cookie is kept between calls, except by a browser.
 */
export interface Http {
  /** Sends a request as the standard `fetch` does, and resolves when the answer's headers have come. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
}

/** The server's side of an exchange, as Hono, Deno, Bun and Cloudflare Workers write it. */
export type HttpHandler = (request: Request) => Response | Promise<Response>;
