import { untilAborted } from "../calls/abort.js";
import { invalid, kindOf } from "../calls/options.js";
import type { TaskContext, TaskMapOptions, TaskWork } from "./tasks.js";

/** Checks the arguments of `map`, and gives the name and the work of the group that carries it out. */
export function mapping<Item, T>(
  items: Iterable<Item> | AsyncIterable<Item>,
  work: (item: Item, task: TaskContext, index: number) => T | PromiseLike<T>,
  options: TaskMapOptions,
): { name: string; work: TaskWork<T[]> } {
  const { concurrency, name = "map" } = options ?? {};
  if (typeof items !== "object" || items === null || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw invalid("map", name, `The items must be an array or another iterable, not ${kindOf(items)}.`);
  }
  if (typeof work !== "function") throw invalid("map", name, `The work must be a function, not ${kindOf(work)}.`);
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency >= 1)) {
    throw invalid("map", name, "Give a concurrency: a whole number from one, or Infinity.");
  }

  async function run(group: TaskContext): Promise<T[]> {
    const source = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    const results: T[] = [];
    let running = 0;
    let wake: (() => void) | undefined;
    const ended = (): void => {
      running--;
      wake?.();
    };
    try {
      for (let index = 0; ; index++) {
        if (running === concurrency) await new Promise<void>((resolve) => (wake = resolve));
        group.signal.throwIfAborted();
        const step = await untilAborted(Promise.resolve(source.next()), group.signal);
        if (step.done) return results;
        running++;
        results.length++;
        const task = group.spawn(`${name}[${index}]`, async (context) => {
          results[index] = await work(step.value, context, index);
        });
        task.join().then(ended, ended);
      }
    } catch (error) {
      // Not awaited, since a stalled source may never answer.
      (async () => source.return?.())().catch(() => {});
      throw error;
    }
  }
  return { name, work: run };
}
