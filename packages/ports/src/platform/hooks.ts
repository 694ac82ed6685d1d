import { untilAborted } from "../calls/abort.js";
import { callError } from "../errors.js";
import type { PlatformDriver } from "./driver.js";
import type { ShutdownHook, ShutdownReason, ShutdownRegistration } from "./platform.js";

/** The shutdown hooks. The driver listens only while there are any, since listening changes how a process ends. */
export class Hooks {
  readonly #driver: PlatformDriver;
  readonly #timeoutMs: number;
  readonly #stack: { hook: ShutdownHook }[] = [];
  #stopWatching: (() => void) | undefined;
  #running: Promise<void> | undefined;

  constructor(driver: PlatformDriver, timeoutMs: number) {
    this.#driver = driver;
    this.#timeoutMs = timeoutMs;
  }

  get running(): boolean {
    return this.#running !== undefined;
  }

  add(hook: ShutdownHook): ShutdownRegistration {
    this.#stopWatching ??= this.#driver.watchShutdown((reason) => this.run(reason));
    const entry = { hook };
    this.#stack.push(entry);
    const cancel = (): void => {
      const index = this.#stack.lastIndexOf(entry);
      if (index >= 0) this.#stack.splice(index, 1);
      if (this.#stack.length === 0 && !this.running) this.#unwatch();
    };
    return { cancel, [Symbol.dispose]: cancel };
  }

  /** Runs every hook, also those added meanwhile, or joins the run that is under way. */
  run(reason: ShutdownReason): Promise<void> {
    this.#running ??= Promise.resolve().then(() => this.#drain(reason));
    return this.#running;
  }

  async #drain(reason: ShutdownReason): Promise<void> {
    const errors: unknown[] = [];
    for (let entry = this.#stack.pop(); entry; entry = this.#stack.pop()) {
      const { hook } = entry;
      const limit = new AbortController();
      const detail = `The hook did not end within ${this.#timeoutMs} ms. Shorten it, or raise hookTimeoutMs.`;
      const cancelTimer = this.#driver.after(this.#timeoutMs, () =>
        limit.abort(callError("timeout", "onShutdown", hook.name || undefined, { detail })),
      );
      try {
        await untilAborted(Promise.resolve(hook({ reason, signal: limit.signal })), limit.signal);
      } catch (error) {
        errors.push(error);
      }
      cancelTimer();
    }
    this.#running = undefined;
    this.#unwatch();
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} shutdown hooks failed.`);
    if (errors.length > 0) throw errors[0];
  }

  #unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }
}
