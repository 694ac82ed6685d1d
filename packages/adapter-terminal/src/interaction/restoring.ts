import process from "node:process";
import type { Key } from "node:readline";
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
  /** Gives the terminal back while `send` may stop or end the process, and takes it again if the process goes on. */
  const around = (send: () => void, afterwards?: () => void): void => {
    restore();
    send();
    setImmediate(() => {
      if (!watching) return;
      input.setRawMode(true);
      output.write(hideCursor);
      afterwards?.();
    });
  };
  // Readline would stop only this process, and leave the shell waiting for a parent such as `npm run`.
  const onKey = (_: unknown, key: Key): void => {
    if (!key.ctrl || key.name !== "z") return;
    key.name = undefined;
    if (input === process.stdin && process.platform !== "win32") around(() => process.kill(0, "SIGTSTP"));
  };
  const stops = (["SIGINT", "SIGTERM"] as const).map((signal) => {
    // It is gone before the other listeners run, so that they decide as they would have without it.
    const listen = (): void => void process.prependOnceListener(signal, listener);
    const listener = (): void =>
      around(() => process.listenerCount(signal) === 0 && process.kill(process.pid, signal), listen);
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
