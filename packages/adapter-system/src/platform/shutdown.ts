import type { ShutdownReason } from "@portwise/ports";
import type { HostProcess } from "./host.js";

type RunHooks = (reason: ShutdownReason) => Promise<void>;

const signals = [
  { name: "SIGINT", reason: "interrupt", exitCode: 130 },
  { name: "SIGTERM", reason: "terminate", exitCode: 143 },
  { name: "SIGHUP", reason: "terminate", exitCode: 129 },
] as const;

/** Marks the listeners of every platform, in every copy of this package. */
const ours = Symbol.for("portwise.shutdownListener");

/** Marks a listener that only tidies up, such as the terminal adapter's during a question. */
const passive = Symbol.for("portwise.passiveListener");

function report(error: unknown): void {
  console.error("A shutdown hook failed:", error);
}

/** Whether the application handles the signal itself, and so decides when the process ends. */
function isHandled(process: HostProcess, signal: string): boolean {
  // The widespread signal-exit package only acts when nobody else listens. If we deferred to it too, nobody would.
  const version4 = Reflect.get(globalThis, Symbol.for("signal-exit emitter")) as { count?: number } | undefined;
  const bystanders = (version4?.count ?? 0) + (process.__signal_exit_emitter__?.count ?? 0);
  return process.listeners(signal).filter((listener) => !(ours in listener || passive in listener)).length > bystanders;
}

/** Ends the process by the signal itself, so that a shell or supervisor sees why it ended. */
function endBy(process: HostProcess, { name, exitCode }: (typeof signals)[number], mayKill: boolean): void {
  if (!mayKill) return process.exit(exitCode);
  // A container's first process is not killed by a signal that it does not handle.
  setTimeout(() => process.exit(exitCode), 200);
  process.kill(process.pid, name);
}

export function watchProcess(process: HostProcess, runHooks: RunHooks, mayKill: boolean): () => void {
  const listeners = new Map<string, () => void>();
  // A repeat does not cut the hooks short: under `npm run`, one Ctrl-C arrives twice.
  let signalled = false;
  for (const signal of signals) {
    const listener = (): void => {
      const handled = isHandled(process, signal.name);
      // To an application that listens for it, SIGHUP means "reload".
      if (signalled || (handled && signal.name === "SIGHUP")) return;
      signalled = true;
      void runHooks(signal.reason)
        .catch(report)
        .then(() => {
          const anotherIsBusy = process.listeners(signal.name).some((each) => ours in each);
          if (!handled && !anotherIsBusy) endBy(process, signal, mayKill);
        });
    };
    listeners.set(signal.name, Object.assign(listener, { [ours]: true }));
  }
  listeners.set("beforeExit", () => {
    runHooks("end").catch((error: unknown) => {
      report(error);
      process.exitCode ||= 1;
    });
  });
  // In front, so that an application's `once` listener is still there to be counted.
  for (const [event, listener] of listeners) process.prependListener(event, listener);
  return () => {
    for (const [event, listener] of listeners) process.removeListener(event, listener);
  };
}

export function watchPage(runHooks: RunHooks): () => void {
  const listener = (event: PageTransitionEvent): void => {
    // A page that is kept for the back button may come to life again.
    if (!event.persisted) runHooks("end").catch(report);
  };
  globalThis.addEventListener?.("pagehide", listener);
  return () => globalThis.removeEventListener?.("pagehide", listener);
}
