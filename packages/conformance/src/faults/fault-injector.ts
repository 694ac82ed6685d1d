import { type BackendFaults, FaultCounter } from "./faults.js";

/** Makes a backend's calls fail on a rule's request, as `faultInjector` returns it. */
export interface FaultInjector {
  /** Give this to the rules as the fixture's `faults`. */
  readonly faults: Required<BackendFaults>;
  /**
   * Makes one trip to the backend. A refused trip rejects with the code `ECONNREFUSED`, and `work` does not run.
   * One whose reply is lost rejects with `ECONNRESET` after `work` has ended, whether it succeeded or not.
   */
  trip<T>(work: () => T | PromiseLike<T>): Promise<T>;
}

function connectionError(code: string, message: string): Error {
  return Object.assign(new Error(`${code}: ${message}`), { code });
}

/**
 * Gives `faults` to a backend that has no socket for `faultProxy`. Wrap each call of its client in `trip`.
 *
 * @example
 * ```ts
 * import { faultInjector } from "@portwise/conformance";
 *
 * const { faults, trip } = faultInjector();
 * const backend = new Map<string, string>();
 * // Build the adapter on this client, and put `faults` in its fixture.
 * const client = { set: (key: string, value: string) => trip(() => backend.set(key, value)) };
 *
 * const fault = await faults.refuse(0);
 * await client.set("a", "1").catch((error) => console.log(error.code)); // "ECONNREFUSED"
 * await fault.end();
 * ```
 */
export function faultInjector(): FaultInjector {
  const counter = new FaultCounter();
  return {
    faults: counter.faults,
    async trip(work) {
      if (counter.refusesTrip()) throw connectionError("ECONNREFUSED", "an injected fault refused the request");
      const reply = (async () => work())();
      await Promise.allSettled([reply]);
      if (counter.losesReply()) throw connectionError("ECONNRESET", "an injected fault lost the reply");
      return reply;
    },
  };
}
