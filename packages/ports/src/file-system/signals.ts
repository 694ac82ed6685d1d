import { onAbort } from "../calls/abort.js";

/** Runs `work` with a signal that aborts when either does. Unlike `AbortSignal.any`, it leaves nothing on them. */
export function withEitherSignal<T>(
  first: AbortSignal | undefined,
  second: AbortSignal | undefined,
  work: (signal: AbortSignal | undefined) => Promise<T>,
): Promise<T> {
  return !first || !second || first === second ? work(first ?? second) : withBoth([first, second], work);
}

async function withBoth<T>(signals: readonly AbortSignal[], work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stops = signals.map((signal) => onAbort(signal, () => controller.abort(signal.reason)));
  try {
    return await work(controller.signal);
  } finally {
    for (const stop of stops) stop();
  }
}
