import { manualClock, memoryNotifier, memoryStorage } from "@portwise/adapter-memory";
import type { Notifier } from "@portwise/ports";
import { type OutboxErrorContext, type OutboxOptions, outbox } from "../../src/notifier/index.js";

export const start = Date.UTC(2030, 0);
export const hour = 3_600_000;

export function note(id?: string, to = "ada") {
  return { to, subject: "Hello", body: "News", id };
}

export async function all<T>(items: AsyncIterable<T>) {
  const found: T[] = [];
  for await (const item of items) found.push(item);
  return found;
}

/** Simulators around an outbox. Each `open` stands for a process. */
export function world() {
  const clock = manualClock({ start });
  const storage = memoryStorage({ clock });
  const people = new Set(["ada"]);
  const notifier = memoryNotifier({ clock, recipients: (to) => people.has(to) });
  const errors: (OutboxErrorContext & { error: unknown; at: number })[] = [];
  const onError = (error: unknown, context: OutboxErrorContext) => {
    errors.push({ error, at: clock.monotonic(), ...context });
  };
  return {
    clock,
    storage,
    people,
    notifier,
    errors,
    open: (options: Partial<OutboxOptions> = {}) => outbox({ storage, clock, notifier, onError, ...options }),
    sentIds: () => notifier.sent.map(({ id }) => id),
    keys: (prefix: string) => all(storage.keys({ prefix })),
  };
}

/** Never answers, and takes no notice of an abort. */
export function deaf(): Notifier {
  return { ...memoryNotifier(), notify: () => new Promise(() => {}) };
}
