import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { type DriverCall, invalid, kindOf, signalOf } from "../calls/options.js";
import { questionQueue } from "./asking.js";
import type { InteractionDriver, Prompt } from "./driver.js";
import type { Interaction, NoticeLevel } from "./interaction.js";
import { shownLine, shownText } from "./legible.js";
import { runDisplayed } from "./progress.js";

const levels: readonly NoticeLevel[] = ["info", "success", "warning", "error"];

async function through<T>(call: DriverCall, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw driverFailure(error, call, undefined, false);
  }
}

/**
 * Makes an `Interaction` of a driver, adding all that must be the same wherever the user is.
 *
 * @example
 * ```ts
 * import { createInteraction } from "@portwise/ports";
 *
 * // A user who accepts every default.
 * const interaction = createInteraction({
 *   ask: async () => undefined,
 *   tell: ({ level, message }) => console.log(level, message),
 *   progress: () => ({ update() {}, end: (outcome, { message }) => console.log(message, outcome) }),
 * });
 * console.log(await interaction.confirm({ id: "install", message: "Install now?", default: true }));
 * ```
 */
export function createInteraction(driver: InteractionDriver): Interaction {
  const lifetime = new Lifetime({
    release: () => through({ operation: "close", signal: undefined }, () => driver.close?.()),
  });
  const closing = new AbortController();
  const enqueue = questionQueue(driver, closing.signal);
  const asker =
    (kind: Prompt["kind"]) =>
    <T>(question: unknown, options: unknown): Promise<T> =>
      lifetime.during(kind, undefined, () => enqueue(kind, question, options) as Promise<T>);
  const close = (): Promise<void> => {
    const closed = lifetime.close();
    closing.abort();
    return closed;
  };

  return {
    text: asker("text"),
    secret: asker("secret"),
    confirm: asker("confirm"),
    choose: asker("choose"),
    chooseMany: asker("chooseMany"),
    tell: (given, options) =>
      lifetime.during("tell", undefined, () => {
        const message = shownText(given, "The message", "tell");
        const call = { operation: "tell", signal: signalOf(options, "tell") };
        const { level = "info" } = options ?? {};
        if (!levels.includes(level)) throw invalid("tell", undefined, `level must be one of ${levels.join(", ")}.`);
        return through(call, () => driver.tell({ level, message }, call));
      }),
    async progress(message, work, options) {
      const { result } = await lifetime.during("progress", undefined, async () => {
        const state = { message: shownLine(message, "The message", "progress"), done: 0, total: undefined };
        if (typeof work !== "function") {
          throw invalid("progress", undefined, `The work must be a function, not ${kindOf(work)}.`);
        }
        const call = { operation: "progress", signal: signalOf(options, "progress") };
        const display = await through(call, () => driver.progress(state, call));
        // Wrapped, so that `close` waits for the display to open and not for the work.
        return { result: runDisplayed(work, { display, state, signal: call.signal, closing: closing.signal }) };
      });
      return result;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
