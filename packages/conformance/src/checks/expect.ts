import { isPortError, type PortError, type PortErrorCode } from "@portwise/ports";
import { firstDifference } from "./difference.js";
import { show } from "./show.js";

class RuleViolation extends Error {
  override readonly name = "RuleViolation";
}

/** The error for a broken rule. `expected` and `actual` are already in words. */
export function violation(expected: string, actual: string, what?: string): Error {
  return new RuleViolation(`${what ? `${what}\n` : ""}expected: ${expected}\nactual:   ${actual}`);
}

/**
 * Throws unless two values are equal. Compares by content: primitives, arrays, plain objects, bytes, dates, maps and
 * sets. `what` names the value.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { expectEqual } from "@portwise/conformance";
 *
 * const storage = memoryStorage();
 * await storage.put("a", new Uint8Array([1, 2]));
 * expectEqual((await storage.get("a"))?.bytes, new Uint8Array([1, 2]), "the bytes that were read back");
 * ```
 */
export function expectEqual(actual: unknown, expected: unknown, what?: string): void {
  const found = firstDifference(actual, expected);
  if (!found) return;
  const where =
    found.path && `\nat ${found.path}: expected ${show(found.expected, 200)}, got ${show(found.actual, 200)}`;
  throw violation(show(expected), show(actual) + where, what);
}

/**
 * Throws unless `condition` holds. `expected` is the condition in words, and `actual` is the value that was tested.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { expectThat } from "@portwise/conformance";
 *
 * const { version } = await memoryStorage().put("a", "Hello");
 * expectThat(version.length > 0, "a version that is not empty", version);
 * ```
 */
export function expectThat(condition: unknown, expected: string, actual: unknown): asserts condition {
  if (!condition) throw violation(expected, show(actual));
}

/** What `call` rejects with. Resolving breaks the rule, and so does throwing before a promise is returned. */
export async function rejectionOf(
  call: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  expected: string,
  what?: string,
): Promise<unknown> {
  let pending: PromiseLike<unknown>;
  try {
    pending = typeof call === "function" ? call() : call;
  } catch (error) {
    throw violation(expected, `a synchronous throw of ${show(error)}`, what);
  }
  let value: unknown;
  try {
    value = await pending;
  } catch (error) {
    return error;
  }
  throw violation(expected, `it succeeded with ${show(value)}`, what);
}

/**
 * Expects a rejection with a `PortError` of this code, and returns that error.
 *
 * @example
 * ```ts
 * import { memoryStorage } from "@portwise/adapter-memory";
 * import { expectFailure } from "@portwise/conformance";
 *
 * const error = await expectFailure(memoryStorage().copy("missing", "b"), "not-found");
 * console.log(error.retryable); // false
 * ```
 */
export async function expectFailure(
  call: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  code: PortErrorCode,
  what?: string,
): Promise<PortError> {
  const expected = `a rejection with PortError(${code})`;
  const error = await rejectionOf(call, expected, what);
  if (!isPortError(error, code)) throw violation(expected, show(error), what);
  const retryable = code === "unavailable" || code === "timeout";
  if (error.retryable !== retryable)
    throw violation(`retryable: ${retryable}`, `retryable: ${error.retryable}`, show(error));
  return error;
}

/** Expects a rejection with this very value: an abort's reason, or the caller's own error. */
export async function expectRejection(
  call: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  reason: unknown,
  what?: string,
): Promise<void> {
  const expected = `a rejection with the very same ${show(reason)}`;
  const error = await rejectionOf(call, expected, what);
  if (error !== reason) throw violation(expected, show(error), what);
}

/** Expects a method that is not async to throw a `PortError` of this code. */
export function expectThrow(call: () => unknown, code: PortErrorCode, what?: string): void {
  let actual: string;
  try {
    actual = `it returned ${show(call())}`;
  } catch (error) {
    if (isPortError(error, code)) return;
    actual = show(error);
  }
  throw violation(`a thrown PortError(${code})`, actual, what);
}
