/** The line between a client and a handler, for one request. Either side can hang up. */
export class Connection {
  /** The handler's request. Node stops forwarding a signal to a Request that has been collected, so it is kept here. */
  request: Request | undefined;
  readonly #controller = new AbortController();
  // Not listeners of the signal. Node holds that until the Request is collected, which they would then prevent.
  readonly #listeners: (() => void)[] = [];

  /** For the handler's request. To hear of a hang-up, use `onAbort`. */
  readonly signal: AbortSignal = this.#controller.signal;

  onAbort(listener: () => void): void {
    this.#listeners.push(listener);
  }

  abort(reason?: unknown): void {
    this.#controller.abort(reason);
    for (const listener of this.#listeners.splice(0)) listener();
  }
}
