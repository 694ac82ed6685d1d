import type { PortErrorCode } from "@portwise/ports";

/** Describes which calls `simulate.failure` makes fail, and how. */
export interface Fault<Port> {
  /** A method's name. Default: any. */
  on?: keyof Port & string;
  /** The whole key, path or recipient, or a test of it. For a listing it is the prefix. Default: any. */
  key?: string | ((key: string) => boolean);
  /** The code of the `PortError` that the calls fail with. */
  code: PortErrorCode;
  /** How many calls fail. Default: 1. It may be `Infinity`. */
  times?: number;
  /** Apply the change, then fail with `outcomeUnknown`: a lost reply. Without `on`, it waits for a call that changes something. */
  afterApplying?: boolean;
  /** Fail with `outcomeUnknown` although nothing was applied: a lost request. */
  outcomeUnknown?: boolean;
}

/** A spell in which a simulator refuses every call. It lasts until you end it or dispose of it. */
export interface Outage extends Disposable {
  /** Lets calls succeed again. */
  end(): void;
}

/** What every simulator can be made to do. It holds for all clients and views of the simulator. */
export interface SimulationControls<Calls> {
  /** Makes the next matching calls fail. Faults strike in the order in which they were added. */
  failure(fault: Fault<Calls>): void;
  /** Makes each trip to the backend take this long on the simulator's clock, or in real time if it has none. */
  latency(ms: number, options?: { on?: keyof Calls & string }): void;
  /** Makes every call fail with `unavailable` until it is ended. */
  outage(): Outage;
  /** Drops all faults, latency and outages. The data stays. */
  reset(): void;
}

/** What `simulated` returns: your own port, with the `simulate` controls that inject faults and latency. */
export type Simulated<Port, Calls = Port> = Port & { readonly simulate: SimulationControls<Calls> };
