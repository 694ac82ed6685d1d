import type { DriverCall } from "../calls/options.js";

/** What an HTTP driver is told beside the request. */
export interface HttpCall extends DriverCall<"fetch"> {
  /**
   * What the application asked for beside method, headers, body and signal: `redirect`, `cache`, `credentials`,
   * a runtime's own options and so on. A driver that calls another `fetch` passes them on.
   */
  readonly options: Readonly<RequestInit>;
}

/** The part of an HTTP adapter that only its transport can supply. `createHttp` makes the port from it. */
export interface HttpDriver {
  /**
   * Sends one checked http(s) request, and resolves as soon as the answer's head has come.
   * Throw a `PortError`; anything else becomes `unavailable`. The same goes for the body's stream.
   */
  send(request: Request, call: HttpCall): Promise<Response>;
  /**
   * The transport obeys `request.redirect` itself, and sets the answer's `url` and `redirected`, as a runtime's
   * `fetch` does. By default the front follows redirects, with one `send` for each.
   */
  readonly followsRedirects?: boolean;
  /** Whether the transport leaves a body with this Content-Encoding for the front to decode. Default: it leaves none. */
  leavesEncoded?(contentEncoding: string): boolean;
  /**
   * Whether `send` has made this answer from bytes in memory, for this call alone. Reading its body cannot fail, so
   * the front may hand it on without wrapping it, which is faster. Default: no answer is.
   */
  isInMemory?(response: Response): boolean;
}
