import type { Http, HttpHandler } from "@portwise/ports";

export interface HttpFixture {
  http: Http;
  /**
   * Serves a handler on a new origin that `http` can reach, and gives that origin, without a trailing slash.
   * A real server streams both ways, aborts the request's signal and cancels the answer's body when the client
   * hangs up, answers 500 if the handler throws, and drops the connection on `Response.error()` or a body that fails.
   */
  serve(handler: HttpHandler): string | Promise<string>;
  /** An origin where nothing answers. */
  unreachableOrigin(): string | Promise<string>;
  tearDown?(): void | Promise<void>;
}
