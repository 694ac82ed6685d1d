import { unknownOutcomeSuffix } from "./calls/unknown-outcome.js";

/** Why a call failed. Codes are the same on every adapter, so branch on them and never on messages. */
export type PortErrorCode =
  | "invalid-argument"
  | "not-found"
  | "conflict"
  | "too-large"
  | "full"
  | "permission-denied"
  | "unavailable"
  | "timeout"
  | "cancelled"
  | "unsupported"
  | "corrupt"
  | "closed";

/** What is known about a failure beside its code and message. */
export interface PortErrorOptions {
  /** The backend's own error. */
  cause?: unknown;
  /** The change may have been applied although the call failed. */
  outcomeUnknown?: boolean;
}

// A registered symbol is the same in every copy of this package and in every realm.
const brand = Symbol.for("portwise.PortError");

/**
 * The one error type of every port. Recognise it with `isPortError`, and branch on its `code`.
 *
 * @example
 * ```ts
 * import { PortError } from "@portwise/ports";
 *
 * const error = new PortError("timeout", "The bank did not answer.", { outcomeUnknown: true });
 * console.log(error.retryable); // true
 * ```
 */
export class PortError extends Error {
  /** Always "PortError". */
  override readonly name: string = "PortError";
  /** Why the call failed. It is the same on every adapter. */
  readonly code: PortErrorCode;
  /** Trying again later may succeed. True for `unavailable` and `timeout`. */
  readonly retryable: boolean;
  /** The change may have been applied although the call failed. */
  readonly outcomeUnknown: boolean;

  constructor(code: PortErrorCode, message: string, options?: PortErrorOptions) {
    super(message, options?.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    this.retryable = code === "unavailable" || code === "timeout";
    this.outcomeUnknown = options?.outcomeUnknown ?? false;
    Object.defineProperty(this, brand, { value: true });
  }
}

/**
 * Tells whether an error is a `PortError`, and has this `code` if you give one. Unlike `instanceof`, it works across
 * duplicate copies of this package.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { isPortError } from "@portwise/ports";
 *
 * const storage = memoryStorage();
 * await storage.put("lock", "mine");
 * try {
 *   await storage.put("lock", "yours", { ifAbsent: true });
 * } catch (error) {
 *   if (!isPortError(error, "conflict")) throw error;
 *   console.log("Someone else was first.");
 * }
 * ```
 */
export function isPortError<C extends PortErrorCode = PortErrorCode>(
  error: unknown,
  code?: C,
): error is PortError & { code: C } {
  if (typeof error !== "object" || error === null || !(brand in error)) return false;
  return code === undefined || (error as unknown as PortError).code === code;
}

/** The cause and the wording of an error that `callError` makes. */
export interface CallErrorOptions extends PortErrorOptions {
  /** What went wrong and what to do about it, as sentences, in place of the code's general advice. */
  detail?: string;
}

const advice: Record<PortErrorCode, string> = {
  "invalid-argument": "An argument is invalid. Check the documentation.",
  "not-found": "It does not exist. Check the name, or create it first.",
  conflict: "It is not in the expected state. Read it again and retry.",
  "too-large": "It is too large. Send less at a time.",
  full: "The backend has no space left. Free some, or raise the quota.",
  "permission-denied": "Access was refused. Check the credentials and permissions.",
  unavailable: "The backend is unavailable. Try again later.",
  timeout: "The backend timed out. Try again later.",
  cancelled: "It was cancelled.",
  unsupported: "The backend cannot do this safely. Upgrade it or the adapter.",
  corrupt: "The stored data is damaged. Restore it from a backup, or overwrite it.",
  closed: "The port is closed. Open a new one.",
};

/**
 * Makes a `PortError` for an adapter to throw, worded like every other:
 * `put "a.txt" failed. The backend has no space left. Free some, or raise the quota.` `subject` is the key, path or
 * recipient, if the call has one.
 *
 * @example
 * ```ts
 * import { callError } from "@portwise/ports";
 *
 * const error = callError("full", "put", "a.txt", { cause: new Error("ENOSPC") });
 * console.log(error.code, error.message);
 * ```
 */
export function callError(
  code: PortErrorCode,
  operation: string,
  subject?: string,
  options?: CallErrorOptions,
): PortError {
  // A call that is being refused may have been given anything as its key.
  const call = typeof subject === "string" ? `${operation} ${quoted(subject)}` : operation;
  const doubt = options?.outcomeUnknown ? unknownOutcomeSuffix : "";
  return new PortError(code, `${call} failed. ${options?.detail ?? advice[code]}${doubt}`, options);
}

function quoted(subject: string): string {
  return JSON.stringify(subject.length > 200 ? `${subject.slice(0, 200)}…` : subject);
}
