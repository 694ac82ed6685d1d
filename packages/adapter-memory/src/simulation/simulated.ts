import { type Clock, callError } from "@portwise/ports";
import type { Simulated } from "./controls.js";
import { Simulation } from "./simulation.js";

/** Names the port that `simulated` wraps, and says which of its methods only read. */
export interface SimulatedOptions<Port> {
  /** Its name in errors and in a trace, such as "payments". */
  name: string;
  /** Times any latency. On a world's clock, its calls are explored. Default: real time. */
  clock?: Clock;
  /** Methods that change nothing. Their replies are never lost with an unknown outcome. */
  reads?: readonly (keyof Port & string)[];
}

/** The check that `simulated` makes of its argument's type: each method must return a promise or an async iterable. */
export type AsyncMethods<Port> = {
  [Name in keyof Port & string]?: Port[Name] extends (...args: never[]) => infer Result
    ? [Result] extends [PromiseLike<unknown> | AsyncIterable<unknown>]
      ? unknown
      : "an async method"
    : unknown;
};

type Method = (...args: unknown[]) => unknown;

/** The object's own members and those of its classes. */
function membersOf(port: object): Map<string | symbol, PropertyDescriptor | undefined> {
  const prototype: object | null = Object.getPrototypeOf(port);
  const isLast = prototype === null || Object.getPrototypeOf(prototype) === null;
  const members = isLast ? new Map() : membersOf(prototype);
  for (const key of Reflect.ownKeys(port)) members.set(key, Object.getOwnPropertyDescriptor(port, key));
  members.delete("constructor");
  return members;
}

function methodsOf(port: object): string[] {
  return [...membersOf(port)].flatMap(([key, own]) =>
    typeof key === "string" && typeof own?.value === "function" ? [key] : [],
  );
}

function checkArguments<Port extends object>(port: Port, options: SimulatedOptions<Port>): void {
  const refuse = (detail: string): Error => callError("invalid-argument", "simulated", undefined, { detail });
  if (typeof port !== "object" || port === null || methodsOf(port).length === 0)
    throw refuse("The port must be an object with async methods.");
  if ("simulate" in port) throw refuse("The port has a simulate member already.");
  const { name, clock, reads = [] } = options ?? {};
  if (typeof name !== "string" || !/^[\p{L}\p{N}_$./-]+$/u.test(name))
    throw refuse('name must be one word, such as "payments".');
  if (clock !== undefined && typeof clock?.sleep !== "function") throw refuse("clock must be a Clock.");
  if (!Array.isArray(reads) || reads.some((method) => !methodsOf(port).includes(method)))
    throw refuse(`reads may have ${methodsOf(port).join(", ")}.`);
}

/** What a fault's `key` is matched against: the first argument, or its `id`. */
function keysOf([first]: readonly unknown[]): string[] {
  const key = typeof first === "object" && first !== null && "id" in first ? first.id : first;
  return typeof key === "string" || typeof key === "number" ? [String(key)] : [];
}

function signalIn(args: readonly unknown[]): AbortSignal | undefined {
  const signal = (args.at(-1) as { signal?: unknown } | undefined)?.signal;
  return signal instanceof AbortSignal ? signal : undefined;
}

/** A method of `port`, each call of which is a trip. For an async generator, each item is one. */
function routed(port: object, operation: string, isRead: boolean, via: Simulation<unknown>): Method {
  const trip = <T>(args: unknown[], apply: () => T | Promise<T>): Promise<T> =>
    via.run({ operation, signal: signalIn(args) }, { keys: keysOf(args), effect: isRead ? "read" : "change" }, apply);
  const call: Method = (...args) => Reflect.apply(Reflect.get(port, operation), port, args);
  if (Reflect.get(port, operation)[Symbol.toStringTag] !== "AsyncGeneratorFunction")
    return (...args) => trip(args, () => call(...args));
  return async function* (...args) {
    const items = call(...args) as AsyncGenerator;
    try {
      for (;;) {
        const { done, value } = await trip(args, () => items.next());
        if (done) return value;
        yield value;
      }
    } finally {
      await items.return(undefined);
    }
  };
}

/**
 * Gives any object of async methods the `simulate` controls, and on a world's clock a place in `explore`.
 * A fault's `key` is the call's first argument, or that argument's `id`. Members that are not methods stay live.
 *
 * @example
 * ```ts
 * import { simulated } from "@portwise/adapter-memory";
 *
 * const payments = simulated({ charge: async (order: string) => `Paid ${order}` }, { name: "payments" });
 *
 * // The charge goes through, and its reply is lost.
 * payments.simulate.failure({ on: "charge", code: "timeout", afterApplying: true });
 * await payments.charge("order-1").catch((error) => console.log(error.outcomeUnknown)); // true
 * ```
 */
export function simulated<Port extends object>(
  port: Port & AsyncMethods<Port>,
  options: SimulatedOptions<Port>,
): Simulated<Port> {
  checkArguments<Port>(port, options);
  const { name, clock } = options;
  const reads: readonly string[] = options.reads ?? [];
  const methods = methodsOf(port);
  const simulation = new Simulation<Port>({ name, methods, clock });

  function open(via: Simulation<Port>): Port {
    const client = Object.create(Object.getPrototypeOf(port));
    for (const key of membersOf(port).keys()) Object.defineProperty(client, key, memberOf(key, via));
    return client;
  }

  function memberOf(key: string | symbol, via: Simulation<Port>): PropertyDescriptor {
    if (typeof key === "string" && methods.includes(key)) {
      const value = routed(port, key, reads.includes(key), via as Simulation<unknown>);
      return { value, enumerable: true, writable: true, configurable: true };
    }
    // Getters and fields are read from the port itself, where its private fields are.
    return {
      enumerable: Object.prototype.propertyIsEnumerable.call(port, key),
      get() {
        const value: unknown = Reflect.get(port, key);
        return typeof value === "function" ? value.bind(port) : value;
      },
      set: (value) => void Reflect.set(port, key, value),
    };
  }

  simulation.acceptClients(simulation.controls, open);
  return Object.assign(open(simulation), { simulate: simulation.controls });
}
