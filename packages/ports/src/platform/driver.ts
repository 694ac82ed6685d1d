import type { Bytes } from "../calls/body.js";
import type { OperatingSystem, Runtime, ShutdownReason } from "./platform.js";

/**
 * Answers questions about a runtime, for `createPlatform`. The front checks arguments, formats UUIDs, and keeps, orders
 * and times the shutdown hooks.
 */
export interface PlatformDriver {
  /** Becomes `platform.runtime`. */
  readonly runtime: Runtime;
  /** Becomes `platform.os`. */
  readonly os: OperatingSystem;
  /** How long each shutdown hook may take. Default 5,000. */
  readonly hookTimeoutMs?: number;
  /** Reads an environment variable. Anything but a string, such as an inherited `constructor`, counts as not set. */
  env(name: string): unknown;
  /** The user's language tag. What `Intl` does not accept becomes "en-US". */
  locale(): string | undefined;
  /** The system's time zone. What `Intl` does not accept becomes "UTC". */
  timeZone(): string | undefined;
  /** Fills the array with random bytes. It is given at most 65,536 bytes at a time. */
  fillRandom(bytes: Bytes): void;
  /** A timer for a hook's time limit, which keeps the program alive. Returns what cancels it. */
  after(ms: number, callback: () => void): () => void;
  /**
   * Listens for the program's end for as long as there are hooks, and returns what stops listening.
   * `runHooks` rejects as `close` does.
   */
  watchShutdown(runHooks: (reason: ShutdownReason) => Promise<void>): () => void;
}
