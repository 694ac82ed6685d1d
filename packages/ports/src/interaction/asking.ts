import { onAbort, untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { signalOf } from "../calls/options.js";
import { callError } from "../errors.js";
import { askedAgain, judge } from "./answers.js";
import type { Answer, InteractionDriver, Prompt } from "./driver.js";
import { type CheckedQuestion, checkedQuestion } from "./questions.js";

async function converse(driver: InteractionDriver, question: CheckedQuestion, signal: AbortSignal): Promise<Answer> {
  const { kind, id } = question.prompt;
  const call = { operation: kind, signal };
  let prompt = question.prompt;
  for (;;) {
    signal.throwIfAborted();
    let reply: Answer | undefined;
    try {
      reply = await driver.ask(prompt, call);
    } catch (error) {
      throw driverFailure(error, call, id, false);
    }
    signal.throwIfAborted();
    const verdict = await untilAborted(judge({ ...question, prompt }, reply), signal);
    if ("answer" in verdict) return verdict.answer;
    prompt = askedAgain(prompt, reply, verdict.problem);
  }
}

/** Puts questions to a driver one at a time. Those that are open or queued end when `closing` aborts. */
export function questionQueue(
  driver: InteractionDriver,
  closing: AbortSignal,
): (kind: Prompt["kind"], question: unknown, options: unknown) => Promise<Answer> {
  let last: Promise<unknown> = Promise.resolve();
  return async (kind, given, options) => {
    const question = checkedQuestion(kind, given);
    const { id } = question.prompt;
    const signal = signalOf(options, kind, id);
    const withdrawal = new AbortController();
    const watches = [
      onAbort(closing, () => withdrawal.abort(callError("closed", kind, id))),
      signal && onAbort(signal, () => withdrawal.abort(signal.reason)),
    ];
    const before = last;
    const answer = untilAborted(before, withdrawal.signal).then(() => converse(driver, question, withdrawal.signal));
    // One that is withdrawn from the queue ends early, and must not let the next jump ahead.
    last = Promise.allSettled([before, answer]).then(() => {});
    try {
      return await answer;
    } finally {
      for (const stop of watches) stop?.();
    }
  };
}
