import { printable } from "../reports/markup.js";
import { isSuccess, type Report } from "../reports/report.js";
import { Misuse } from "./arguments.js";

const stopSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs a command's body and gives its exit code. The body returns its report, or nothing if it was not asked
 * for a run. Its signal aborts on Ctrl-C, so that it can clean up.
 */
export async function exitCodeOf(
  name: string,
  body: (signal: AbortSignal) => Promise<Report | undefined>,
): Promise<number> {
  const interruption = new AbortController();
  const interrupt = (): void => {
    if (!interruption.signal.aborted) console.error("\nInterrupted. Cleaning up.");
    interruption.abort();
  };
  for (const signal of stopSignals) process.on(signal, interrupt);
  // A reader that goes away, as `head` does, must not end the run before it has cleaned up.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  try {
    const report = await body(interruption.signal);
    if (interruption.signal.aborted) return 130;
    return !report || isSuccess(report.outcome) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof Misuse)) throw error;
    console.error(`${printable(error.message)}\nSee ${name} --help.`);
    return 2;
  } finally {
    for (const signal of stopSignals) process.off(signal, interrupt);
  }
}
