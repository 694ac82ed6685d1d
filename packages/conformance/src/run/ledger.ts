import type { Target, TargetRun } from "../reports/report.js";
import type { RuleResult } from "../role/role.js";
import type { PlannedSuite, RunEvent } from "./events.js";

export const leftOutByFilter = "Left out by a filter.";

/** Gathers one target's events. Only what an event vouches for counts as passed, so silence never does. */
export class Ledger {
  readonly name: string;
  plan: readonly PlannedSuite[] = [];
  misuse: string | undefined;
  /** How many rules the filters chose. */
  selected = 0;
  readonly #seed: number;
  readonly #results = new Map<string, RuleResult>();
  #runtime: string | null = null;
  #running: string | undefined;
  #ended = false;
  #error: string | undefined;

  constructor(name: string, seed: number) {
    this.name = name;
    this.#seed = seed;
  }

  get done(): number {
    return this.#results.size;
  }

  record(event: RunEvent): void {
    switch (event.type) {
      case "plan":
        this.plan = event.suites;
        this.selected = event.suites.flatMap(({ rules }) => rules).filter(({ selected }) => selected).length;
        this.#runtime = event.runtime;
        break;
      case "start":
        this.#running = `${event.suite}/${event.rule}`;
        break;
      case "result":
        this.#results.set(`${event.suite}/${event.rule}`, event.result);
        this.#running = undefined;
        break;
      case "end":
        this.#ended = true;
        break;
      case "misuse":
        this.misuse = event.message;
        break;
      case "error":
        this.#error ??= event.message;
        break;
    }
  }

  /** The target's results, once no more events can come. `exit` says how its process ended. */
  close(exit: { description: string; interrupted: boolean }): TargetRun {
    const { status, message } = this.#ending(exit);
    const unreached = { finished: "An earlier rule failed.", interrupted: "The run was interrupted." };
    const reason = status === "finished" || status === "interrupted" ? unreached[status] : "The run crashed earlier.";
    const certificates = this.plan.map(({ rules: planned, ...names }, suite) => {
      const rules = planned.map(({ id, title, selected }, rule): RuleResult => {
        const position = `${suite}/${rule}`;
        if (status === "crashed" && position === this.#running) return { id, title, status: "failed", message };
        return (
          this.#results.get(position) ?? { id, title, status: "not-run", message: selected ? reason : leftOutByFilter }
        );
      });
      return { ...names, seed: this.#seed, passed: rules.every((rule) => rule.status !== "failed"), rules };
    });
    return { name: this.name, runtime: this.#runtime, status, message, certificates };
  }

  #ending(exit: { description: string; interrupted: boolean }): Pick<Target, "status" | "message"> {
    if (this.#ended && this.#error === undefined) return { status: "finished" };
    if (exit.interrupted) return { status: "interrupted", message: "The run was interrupted." };
    const message = this.misuse ?? this.#error ?? exit.description;
    return { status: this.#runtime === null ? "unavailable" : "crashed", message };
  }
}
