import { printable } from "../reports/markup.js";
import type { RunEvent } from "../run/events.js";
import type { Ledger } from "../run/ledger.js";

const quietMs = 15_000;

/** Prints a line as each suite ends. A terminal also gets a running count, and a log gets one when it falls quiet. */
export class Progress {
  readonly #active = new Map<Ledger, { passed: number; failed: number; since: number }>();
  readonly #live = process.stderr.isTTY && process.env.TERM !== "dumb";
  #lastLine = performance.now();

  /** Starts showing a target, and gives the listener for its events. */
  follow(ledger: Ledger): (event: RunEvent) => void {
    const tally = { passed: 0, failed: 0, since: performance.now() };
    this.#active.set(ledger, tally);
    this.#line(`${ledger.name}: starting`);
    return (event) => {
      if (event.type === "plan") tally.since = performance.now();
      if (event.type === "result") {
        const { status, id } = event.result;
        const suite = ledger.plan[event.suite];
        const name = `${ledger.name}: ${suite?.adapter} as ${suite?.role}`;
        if (status !== "not-run") tally[status]++;
        if (status === "failed") this.#line(`${name}: FAILED ${id}`);
        if (suite?.rules.findLastIndex(({ selected }) => selected) === event.rule) {
          const seconds = ((performance.now() - tally.since) / 1000).toFixed(1);
          this.#line(`${name}: ${tally.passed} passed${tally.failed ? `, ${tally.failed} failed` : ""} (${seconds} s)`);
          Object.assign(tally, { passed: 0, failed: 0, since: performance.now() });
        }
      }
      if (this.#live) this.#redraw(this.#counts());
      else if (performance.now() - this.#lastLine > quietMs) this.#line(this.#counts());
    };
  }

  drop(ledger: Ledger): void {
    this.#active.delete(ledger);
    this.#redraw(this.#counts());
  }

  #counts(): string {
    return [...this.#active.keys()]
      .map(({ name, done, selected }) => (selected > 0 ? `${name} ${done}/${selected}` : `${name} starting`))
      .join(", ");
  }

  #line(text: string): void {
    this.#redraw("");
    process.stderr.write(`${printable(text)}\n`);
    this.#lastLine = performance.now();
    this.#redraw(this.#counts());
  }

  #redraw(text: string): void {
    if (this.#live) process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
