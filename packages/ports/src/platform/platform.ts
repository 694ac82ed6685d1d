import type { Bytes } from "../calls/body.js";

export type RuntimeName = "node" | "bun" | "deno" | "browser" | "workerd" | "unknown";
export type OperatingSystem = "linux" | "macos" | "windows" | "android" | "ios" | "unknown";

export interface Runtime {
  readonly name: RuntimeName;
  /** Such as "22.3.0". Browsers and workerd have none to give. */
  readonly version: string | undefined;
}

/** SIGINT; SIGTERM or SIGHUP; a program with nothing left to do, or a page that is left; the platform's `close`. */
export type ShutdownReason = "interrupt" | "terminate" | "end" | "close";

/** `signal` aborts when the hook's time is up. */
export type ShutdownHook = (shutdown: { readonly reason: ShutdownReason; readonly signal: AbortSignal }) => unknown;

export interface ShutdownRegistration extends Disposable {
  /** Takes the hook back without running it. */
  cancel(): void;
}

/** What differs between runtimes. Every method but `close` answers at once, and throws its `PortError`. */
export interface Platform extends AsyncDisposable {
  readonly runtime: Runtime;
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
