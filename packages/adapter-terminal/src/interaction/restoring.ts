import process from "node:process";
import type { Writable } from "node:stream";
import type { ReadStream } from "node:tty";

const [showCursor, hideCursor] = ["\u001b[?25h", "\u001b[?25l"];

/** Tells `systemPlatform` that a listener does not stand for an application that handles the signal. */
const passive = Symbol.for("portwise.passiveListener");

/**
 * Gives the terminal back if the process ends or is suspended during a prompt, without changing whether it ends.
 * Returns what stops watching.
 */
export function restoreOnExit(input: ReadStream, output: Writable): () => void {
  let watching = true;
  const restore = (): void => {
    output.write(showCursor);
    input.setRawMode(false);
  };
  const onKey = (_: unknown, key: { name?: string; ctrl?: boolean }): void => {
    if (key.ctrl && key.name === "z") output.write(showCursor);
  };
  const stops = (["SIGINT", "SIGTERM"] as const).map((signal) => {
    // It is gone before the other listeners run, so that they decide as they would have without it.
    const listen = (): void => void process.prependOnceListener(signal, listener);
    const listener = (): void => {
      restore();
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
      setImmediate(() => {
        if (!watching) return;
        input.setRawMode(true);
        output.write(hideCursor);
        listen();
      });
    };
    Object.assign(listener, { [passive]: true });
    listen();
    return () => process.off(signal, listener);
  });
  process.on("exit", restore);
  input.prependListener("keypress", onKey);
  return () => {
    watching = false;
    for (const stop of stops) stop();
    process.off("exit", restore);
    input.off("keypress", onKey);
  };
}
