import { callError, type PortError } from "../errors.js";

/** What every call that can wait accepts: a signal to abort it with. */
export interface CallOptions {
  /** An aborted call rejects with the signal's reason. A signal aborted beforehand means no effect. */
  signal?: AbortSignal;
}

/** What a driver is told about the application's call that it is serving. */
export interface DriverCall<Operation extends string = string> {
  /** The method that the application called. */
  readonly operation: Operation;
  /** Give up promptly when it aborts, wherever the driver waits. The front supplies the rejection's reason. */
  readonly signal: AbortSignal | undefined;
}

export function invalid(operation: string, subject: unknown, detail: string): PortError {
  return callError("invalid-argument", operation, typeof subject === "string" ? subject : undefined, { detail });
}

/** Names a wrong argument in an error message, without quoting what may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined || typeof value === "number" || typeof value === "boolean") {
    return String(value);
  }
  if (typeof value !== "object") return `a ${typeof value}`;
  const tag = tagOf(value);
  return `${/^[AEIO]/.test(tag) ? "an" : "a"} ${tag === "Object" ? "object" : tag}`;
}

/** The built-in type's name. Unlike `instanceof`, it holds across realms such as frames and Jest's sandbox. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isOptions(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks a call's options object, and gives its signal. Throws the reason of one that is already aborted. */
export function signalOf(options: unknown, operation: string, subject?: unknown): AbortSignal | undefined {
  if (options === undefined) return undefined;
  if (!isOptions(options)) {
    throw invalid(operation, subject, `The options must be an object, not ${kindOf(options)}.`);
  }
  const { signal } = options as CallOptions;
  if (signal === undefined) return undefined;
  if (typeof signal?.aborted !== "boolean" || typeof signal.addEventListener !== "function") {
    throw invalid(operation, subject, `The signal must be an AbortSignal, not ${kindOf(signal)}.`);
  }
  if (signal.aborted) throw signal.reason;
  return signal;
}
