import type { Bytes } from "../calls/body.js";

/** The JavaScript runtimes that a platform tells apart. "workerd" runs Cloudflare Workers. */
export type RuntimeName = "node" | "bun" | "deno" | "browser" | "workerd" | "unknown";
/** The family of system that the program runs on, as `platform.os` gives it. */
export type OperatingSystem = "linux" | "macos" | "windows" | "android" | "ios" | "unknown";

/** What runs the program, as `platform.runtime` gives it. */
export interface Runtime {
  /** Which runtime it is. Every browser is "browser". */
  readonly name: RuntimeName;
  /** Such as "22.3.0". Browsers and workerd have none to give. */
  readonly version: string | undefined;
}

/**
 * Why the shutdown hooks are running.
 *
 * - "interrupt": SIGINT, as from Ctrl-C.
 * - "terminate": SIGTERM or SIGHUP.
 * - "end": the program has nothing left to do, or the user leaves the page.
 * - "close": the platform's `close` was called.
 */
export type ShutdownReason = "interrupt" | "terminate" | "end" | "close";

/** Cleans up when the program ends, and may return a promise. `signal` aborts when the hook's time is up. */
export type ShutdownHook = (shutdown: { readonly reason: ShutdownReason; readonly signal: AbortSignal }) => unknown;

/** What `onShutdown` returns. Cancel it, or dispose of it, when the hook is no longer needed. */
export interface ShutdownRegistration extends Disposable {
  /** Takes the hook back without running it. */
  cancel(): void;
}

/** What differs between runtimes. Every method but `close` answers at once, and throws its `PortError`. */
export interface Platform extends AsyncDisposable {
  /** The name and version of what runs the program, such as Node or a browser. */
  readonly runtime: Runtime;
  /** The operating system, or "unknown" if the runtime does not tell. */
  readonly os: OperatingSystem;
  /** The variable's value, or `undefined` if it is not set. One that may not be read is `permission-denied`. */
  env(name: string): string | undefined;
  /** A canonical BCP 47 tag that `Intl` accepts, such as "en-GB". */
  locale(): string;
  /** A zone that `Intl` accepts, such as "Europe/Oslo". "UTC" where the system has none. */
  timeZone(): string;
  /** New random bytes, up to 2^30. They are fit for keys on every adapter but the simulator. */
  randomBytes(length: number): Bytes;
  /** A version 4 UUID in lower case. */
  randomUuid(): string;
  /**
   * Runs `hook` once, when the program shuts down or the platform is closed. Hooks run one at a time, newest
   * first, and may use the platform. One that throws or runs out of time does not stop the rest.
   */
  onShutdown(hook: ShutdownHook): ShutdownRegistration;
  /**
   * Runs the hooks, after which calls fail with `closed`. Rejects with a hook's error, which is `timeout` for one
   * that ran out of time, or with an `AggregateError` of several.
   */
  close(): Promise<void>;
}
