/**
 * Work that yields each answer of a table and is resumed with its value. Async functions would not do: a
 * transaction of SQLite must run without a pause, while one of IndexedDB must wait for each request.
 */
export type Steps<T> = Generator<unknown, T, unknown>;

/** Unlike `instanceof`, it knows the promises of other realms, such as Node's own under Jest. */
function isPending(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Synchronous for as long as the answers are. */
export function run<T>(steps: Steps<T>, step: IteratorResult<unknown, T> = steps.next()): T | Promise<T> {
  while (!step.done) {
    if (isPending(step.value)) {
      return Promise.resolve(step.value).then(
        (value) => run(steps, steps.next(value)),
        (error) => run(steps, steps.throw(error)),
      );
    }
    step = steps.next(step.value);
  }
  return step.value;
}

export function* answer<T>(pending: T | Promise<T>): Steps<T> {
  return (yield pending) as T;
}

export function answers<T>(pending: (T | Promise<T>)[]): Steps<T[]> {
  return answer(pending.some(isPending) ? Promise.all(pending) : (pending as T[]));
}
