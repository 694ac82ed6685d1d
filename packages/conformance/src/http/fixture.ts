import type { Http, HttpHandler } from "@portwise/ports";

/** What a harness gives each rule of `httpRole`. */
export interface HttpFixture {
  /** The adapter under test. */
  http: Http;
  /**
   * Serves a handler on a new origin that `http` can reach, and gives that origin, without a trailing slash.
   * A real server streams both ways, aborts the request's signal and cancels the answer's body when the client
   * hangs up, answers 500 if the handler throws, and drops the connection on `Response.error()` or a body that fails.
   */
  serve(handler: HttpHandler): string | Promise<string>;
  /** An origin where nothing answers. */
  unreachableOrigin(): string | Promise<string>;
  /**
   * The headers that the servers add where a handler leaves them out: `content-length` to a body of text or bytes, and
   * `date` to every answer. The rule for each is run only if it is named here.
   */
  serverAdds?: readonly ("content-length" | "date")[];
  /** Called after each rule, to stop the servers that it started. */
  tearDown?(): void | Promise<void>;
}
