import { printable } from "../reports/markup.js";
import type { RuleResult } from "../role/role.js";
import type { RunEvent } from "../run/events.js";
import type { Ledger } from "../run/ledger.js";

const quietMs = 15_000;

/** One suite's results so far, and when it started. */
type Tally = Record<RuleResult["status"] | "since", number>;

/** Prints a line as each suite ends. A terminal also gets a running count, and a log gets one when it falls quiet. */
export class Progress {
  readonly #active = new Set<Ledger>();
  readonly #live = process.stderr.isTTY && process.env.TERM !== "dumb";
  #lastLine = performance.now();

  /** Starts showing a target, and gives the listener for its events. */
  follow(ledger: Ledger): (event: RunEvent) => void {
    const tallies = new Map<number, Tally>();
    this.#active.add(ledger);
    this.#line(`${ledger.name}: starting`);
    return (event) => {
      if (event.type === "start" && !tallies.has(event.suite))
        tallies.set(event.suite, { passed: 0, failed: 0, "not-run": 0, since: performance.now() });
      if (event.type === "result") {
        const { status, id } = event.result;
        const suite = ledger.plan[event.suite];
        const name = `${ledger.name}: ${suite?.adapter} as ${suite?.role}`;
        const tally = tallies.get(event.suite) as Tally;
        tally[status]++;
        if (status === "failed") this.#line(`${name}: FAILED ${id}`);
        if (tally.passed + tally.failed + tally["not-run"] === suite?.rules.filter(({ selected }) => selected).length) {
          const seconds = ((performance.now() - tally.since) / 1000).toFixed(1);
          this.#line(`${name}: ${tally.passed} passed${tally.failed ? `, ${tally.failed} failed` : ""} (${seconds} s)`);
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
    return [...this.#active]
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
