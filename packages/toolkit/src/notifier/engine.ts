import {
  type CallOptions,
  callError,
  createNotifier,
  type IdentifiedMessage,
  messageLimits,
  type Notifier,
  type NotifierCall,
  type PortErrorCode,
  untilAborted,
} from "@portwise/ports";
import { Dispatcher, type Waiter } from "./dispatcher.js";
import { decodeMessage, type Entry, encodeMessage } from "./entry.js";
import { hashOf } from "./hash.js";
import { demand, type Settings } from "./options.js";
import type { OutboxStore } from "./store.js";

/** A message that an outbox has stopped trying to deliver. */
export interface GivenUpMessage {
  /** What was to be sent. Pass its `id` to `retry` or `discard`. */
  message: IdentifiedMessage;
  /** How many times delivery was tried. */
  attempts: number;
  /** When the outbox took the message, in milliseconds since the epoch. */
  acceptedAt: number;
  /** When the outbox stopped trying, in milliseconds since the epoch. */
  gaveUpAt: number;
  /** The last attempt's failure. */
  error: { code: PortErrorCode; message: string };
}

/** A notifier that stores each message first, and delivers it in the background, trying again after failures. */
export interface Outbox extends Notifier {
  /** Makes an attempt at every message that is due and not leased, and waits for those attempts to end. */
  flush(options?: CallOptions): Promise<void>;
  /** Waits, through any backoff, until every message has been delivered or given up, by whichever process. */
  drain(options?: CallOptions): Promise<void>;
  /** The messages that were given up. They stay until they are retried or discarded. */
  givenUp(options?: CallOptions): AsyncIterable<GivenUpMessage>;
  /** Queues a message that was given up, with all its attempts anew. `not-found` if there is none with this id. */
  retry(id: string, options?: CallOptions): Promise<void>;
  /** Deletes a message that was given up, so that its id can be sent again. Succeeds if there is none. */
  discard(id: string, options?: CallOptions): Promise<void>;
}

export interface Engine {
  readonly outbox: Outbox;
  /** Throws if the outbox is closed, or is known to be unable to use its store. */
  checkUsable(operation: string): void;
  /** Says that a message may be about to reach the store by another way than `notify`. */
  expectMessage(): void;
}

function givenUpMessage(entry: Entry): GivenUpMessage {
  const { message, attempts, acceptedAt, gaveUpAt = acceptedAt, lastError } = entry;
  const error = lastError ?? { code: "unavailable", message: "" };
  return { message: decodeMessage(message), attempts, acceptedAt, gaveUpAt, error };
}

/** All of an outbox that does not depend on where its messages are kept. */
export function startEngine(settings: Settings, store: OutboxStore): Engine {
  const { clock, report } = settings;
  const dispatcher = new Dispatcher(settings, store);
  const changes = new Set<Promise<void>>();
  let closed = false;

  async function accept(message: IdentifiedMessage, { signal, createdAt }: NotifierCall): Promise<void> {
    try {
      await store.add({ message: encodeMessage(message), acceptedAt: clock.now(), createdAt, attempts: 0 }, signal);
    } finally {
      dispatcher.wake();
    }
  }

  const front = createNotifier({
    async newId(message, { signal }) {
      const name = await untilAborted(store.header.uniqueName(), signal);
      // The name is unique in this store. The rest tells it from the ids of outboxes in other stores.
      const source = JSON.stringify([clock.now(), clock.monotonic(), { ...message, attachments: undefined }]);
      return `${[0, 1].map((seed) => hashOf(source, seed).toString(16).padStart(8, "0")).join("")}-${name}`;
    },
    deliver: accept,
    deliverRich: accept,
    async close() {
      await Promise.all([dispatcher.stop(), Promise.allSettled(changes)]);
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
      dispatcher.add(waiter);
    });
    await untilAborted(done, signal).finally(() => waiter && dispatcher.waiters.delete(waiter));
  }

  async function* givenUp(callOptions: CallOptions | undefined): AsyncGenerator<GivenUpMessage> {
    const signal = begin("givenUp", callOptions);
    await untilAborted(store.header.checkFormat(), signal);
    for await (const entry of store.givenUp(signal)) {
      let found: GivenUpMessage;
      try {
        found = givenUpMessage(entry);
      } catch (error) {
        report(error);
        continue;
      }
      yield found;
    }
  }

  /** Runs a change to the given-up messages with one id, and keeps `close` waiting for it. */
  async function change(
    operation: string,
    id: string,
    callOptions: CallOptions | undefined,
    work: (signal: AbortSignal | undefined) => Promise<void>,
  ): Promise<void> {
    const signal = begin(operation, callOptions);
    demand(typeof id === "string" && id !== "" && id.length <= messageLimits.id, operation, "Give a message's id.");
    const done = untilAborted(store.header.checkFormat(), signal).then(() => work(signal));
    changes.add(done);
    await done.finally(() => changes.delete(done));
  }

  function close(): Promise<void> {
    closed = true;
    return front.close();
  }

  const outbox: Outbox = {
    notify: front.notify,
    flush: (callOptions) => wait("flush", callOptions),
    drain: (callOptions) => wait("drain", callOptions),
    givenUp,
    retry: (id, callOptions) =>
      change("retry", id, callOptions, async (signal) => {
        if (await store.retry(id, signal).finally(() => dispatcher.wake())) return;
        throw callError("not-found", "retry", id, { detail: "No message with this id was given up." });
      }),
    discard: (id, callOptions) => change("discard", id, callOptions, (signal) => store.discard(id, signal)),
    close,
    [Symbol.asyncDispose]: close,
  };
  return {
    outbox,
    checkUsable(operation) {
      if (closed) throw callError("closed", operation);
      store.header.throwIfNewer();
    },
    expectMessage: () => dispatcher.pollSoon(),
  };
}
