import {
  type CallOptions,
  callError,
  createNotifier,
  type IdentifiedMessage,
  messageLimits,
  type Notifier,
  type PortErrorCode,
  untilAborted,
} from "@portwise/ports";
import { Courier, type Waiter } from "./courier.js";
import { asJson, type Entry, entryOf, givenUpPrefix, idSegment, newPrefix, timeSegment } from "./format.js";
import { hashOf } from "./hash.js";
import { demand, type OutboxOptions, settingsOf } from "./options.js";
import { isFirst } from "./repeats.js";
import { ticketsOn } from "./tickets.js";

export interface GivenUpMessage {
  message: IdentifiedMessage;
  attempts: number;
  /** Milliseconds since the epoch, as is `gaveUpAt`. */
  acceptedAt: number;
  gaveUpAt: number;
  /** The last attempt's failure. */
  error: { code: PortErrorCode; message: string };
}

export interface Outbox extends Notifier {
  /** Makes an attempt at every message that is due and not leased, and waits for those attempts to end. */
  flush(options?: CallOptions): Promise<void>;
  /** Waits, through any backoff, until every message has been delivered or given up, by whichever process. */
  drain(options?: CallOptions): Promise<void>;
  /** The messages that were given up. They stay until they are retried or discarded. */
  givenUp(options?: CallOptions): AsyncIterable<GivenUpMessage>;
  /** Queues a message that was given up, with all its attempts anew. `not-found` if there is none with this id. */
  retry(id: string, options?: CallOptions): Promise<void>;
  /** Deletes a message that was given up. Succeeds if there is none. */
  discard(id: string, options?: CallOptions): Promise<void>;
}

/**
 * Makes a storage into a notifier that loses nothing: `notify` resolves once the message is stored, and it is then
 * delivered at least once. Starts at once on whatever an earlier process left.
 */
export function outbox(options: OutboxOptions): Outbox {
  const settings = settingsOf(options);
  const { storage, clock, report } = settings;
  const tickets = ticketsOn(storage);
  const courier = new Courier(settings, tickets);
  const changes = new Set<Promise<void>>();
  let closed = false;

  async function enqueue(entry: Entry, signal: AbortSignal | undefined): Promise<string> {
    const key = `${newPrefix}${timeSegment(clock.now())}-${await untilAborted(tickets.next(), signal)}`;
    await storage.put(key, JSON.stringify(entry), { ...asJson, ifAbsent: true, signal });
    return key;
  }

  const front = createNotifier({
    async newId(message, { signal }) {
      const ticket = await untilAborted(tickets.next(), signal);
      // The ticket is unique on this storage. The rest tells it from the ids of outboxes on other storages.
      const source = JSON.stringify([clock.now(), clock.monotonic(), message]);
      return `${[0, 1].map((seed) => hashOf(source, seed).toString(16).padStart(8, "0")).join("")}-${ticket}`;
    },
    async deliver(message, { signal }) {
      const entry = { message, acceptedAt: clock.now(), attempts: 0 };
      try {
        const key = await enqueue(entry, signal);
        // Settled now, so that the first message with an id beats a later one. If this fails, the courier does it.
        const dropIfRepeat = async (): Promise<unknown> => (await isFirst(settings, key, entry)) || storage.delete(key);
        await dropIfRepeat().catch(report);
      } finally {
        courier.wake();
      }
    },
    async close() {
      await Promise.all([courier.stop(), Promise.allSettled(changes)]);
    },
  });

  function begin(operation: string, callOptions: CallOptions | undefined): AbortSignal | undefined {
    if (closed) throw callError("closed", operation);
    demand(
      typeof callOptions === "object" ? callOptions : callOptions === undefined,
      operation,
      "The options must be an object.",
    );
    const signal = callOptions?.signal;
    demand(
      signal === undefined || typeof signal?.addEventListener === "function",
      operation,
      "signal must be an AbortSignal.",
    );
    if (signal?.aborted) throw signal.reason;
    return signal;
  }

  async function wait(operation: Waiter["operation"], callOptions: CallOptions | undefined): Promise<void> {
    const signal = begin(operation, callOptions);
    let waiter: Waiter | undefined;
    const done = new Promise<void>((resolve, reject) => {
      waiter = { operation, resolve, reject };
      courier.add(waiter);
    });
    await untilAborted(done, signal).finally(() => waiter && courier.waiters.delete(waiter));
  }

  async function* entriesUnder(prefix: string, signal: AbortSignal | undefined): AsyncGenerator<[string, Entry]> {
    await untilAborted(tickets.checkFormat(), signal);
    for await (const key of storage.keys({ prefix, signal })) {
      const object = await storage.get(key, { signal });
      const entry = object && entryOf(object);
      if (entry) yield [key, entry];
      else if (object) report(callError("corrupt", "givenUp", key));
    }
  }

  /** Runs a change to the given-up messages with one id, and keeps `close` waiting for it. */
  async function change(
    operation: string,
    id: string,
    callOptions: CallOptions | undefined,
    work: (prefix: string, signal: AbortSignal | undefined) => Promise<void>,
  ): Promise<void> {
    const signal = begin(operation, callOptions);
    demand(typeof id === "string" && id !== "" && id.length <= messageLimits.id, operation, "Give a message's id.");
    const done = work(`${givenUpPrefix}${idSegment(id)}/`, signal);
    changes.add(done);
    await done.finally(() => changes.delete(done));
  }

  function close(): Promise<void> {
    closed = true;
    return front.close();
  }

  return {
    notify: front.notify,
    flush: (callOptions) => wait("flush", callOptions),
    drain: (callOptions) => wait("drain", callOptions),
    async *givenUp(callOptions) {
      for await (const [, entry] of entriesUnder(givenUpPrefix, begin("givenUp", callOptions))) {
        const { message, attempts, acceptedAt, gaveUpAt = acceptedAt } = entry;
        yield {
          message,
          attempts,
          acceptedAt,
          gaveUpAt,
          error: entry.lastError ?? { code: "unavailable", message: "" },
        };
      }
    },
    retry: (id, callOptions) =>
      change("retry", id, callOptions, async (prefix, signal) => {
        // Gathered first, or a message that is given up again at once could be listed again, without end.
        const found: [string, Entry][] = [];
        for await (const each of entriesUnder(prefix, signal)) found.push(each);
        if (found.length === 0)
          throw callError("not-found", "retry", id, { detail: "No message with this id was given up." });
        for (const [key, { message, acceptedAt }] of found) {
          await enqueue({ message, acceptedAt, attempts: 0, admitted: true }, signal);
          await storage.delete(key).finally(() => courier.wake());
        }
      }),
    discard: (id, callOptions) =>
      change("discard", id, callOptions, async (prefix, signal) => {
        await untilAborted(tickets.checkFormat(), signal);
        await storage.deletePrefix(prefix, { signal });
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
