import { onAbort, untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { invalid, kindOf } from "../calls/options.js";
import type { ProgressDisplay, ProgressOutcome, ProgressState } from "./driver.js";
import type { ReportProgress } from "./interaction.js";
import { shownLine } from "./legible.js";

function updated(state: ProgressState, update: Parameters<ReportProgress>[0]): ProgressState {
  if (typeof update !== "object" || update === null) {
    throw invalid("progress", undefined, `Report an object such as { done, total }, not ${kindOf(update)}.`);
  }
  const { done = state.done, total = state.total, message } = update;
  if (![done, total === undefined ? 0 : total].every((amount) => Number.isFinite(amount) && amount >= 0)) {
    throw invalid("progress", undefined, "done and total must be numbers from zero.");
  }
  return {
    message: message === undefined ? state.message : shownLine(message, "The message", "progress"),
    done: Math.min(done, total ?? done),
    total,
  };
}

/** Runs the work beside its display, which ends once: with the work, on an abort, or when the port closes. */
export async function runDisplayed<T>(
  work: (report: ReportProgress) => T | PromiseLike<T>,
  shown: { display: ProgressDisplay; state: ProgressState; signal: AbortSignal | undefined; closing: AbortSignal },
): Promise<T> {
  const { display, signal, closing } = shown;
  let { state } = shown;
  let ended = false;
  let ending: Promise<void> = Promise.resolve();
  const end = (outcome: ProgressOutcome): void => {
    if (ended) return;
    ended = true;
    ending = (async () => display.end(outcome, state))();
    // Only work that succeeds waits for this. Otherwise the call has an error of its own to give.
    ending.catch(() => {});
  };
  const report: ReportProgress = (update) => {
    if (ended) return;
    state = updated(state, update);
    display.update(state);
  };
  if (closing.aborted) end("stopped");
  const stopWatching = closing.aborted ? undefined : onAbort(closing, () => end("stopped"));
  try {
    signal?.throwIfAborted();
    const result = await untilAborted(Promise.resolve(work(report)), signal);
    end("done");
    await untilAborted(ending, signal).catch((error: unknown) => {
      throw driverFailure(error, { operation: "progress", signal }, undefined, false);
    });
    return result;
  } catch (error) {
    end(signal?.aborted ? "stopped" : "failed");
    throw error;
  } finally {
    stopWatching?.();
  }
}
