import type { Target, TargetRun } from "../reports/report.js";
import type { RuleResult } from "../role/role.js";
import type { PlannedSuite, RunEvent } from "./events.js";

export const leftOutByFilter = "Left out by a filter.";

/** How a worker's process ended. */
export interface Exit {
  description: string;
  interrupted: boolean;
}

/** One process's part of a ledger. */
export interface WorkerLog {
  record(event: RunEvent): void;
  /** No more events can come. */
  close(exit: Exit): void;
}

/** Gathers one target's events, from one worker or several. Only what an event vouches for counts as passed. */
export class Ledger {
  readonly name: string;
  plan: readonly PlannedSuite[] = [];
  misuse: string | undefined;
  /** How many rules the filters chose. */
  selected = 0;
  readonly #seed: number;
  readonly #results = new Map<string, RuleResult>();
  /** Why a worker died, by the position of the rule that it was running. */
  readonly #crashes = new Map<string, string>();
  #runtime: string | null = null;
  #finished = false;
  #interrupted = false;
  #failure: string | undefined;

  constructor(name: string, seed: number) {
    this.name = name;
    this.#seed = seed;
  }

  get done(): number {
    return this.#results.size;
  }

  addWorker(): WorkerLog {
    let running: string | undefined;
    let ended = false;
    let error: string | undefined;
    return {
      record: (event) => {
        switch (event.type) {
          case "plan":
            this.plan = event.suites;
            this.selected = event.suites.flatMap(({ rules }) => rules).filter(({ selected }) => selected).length;
            this.#runtime = event.runtime;
            break;
          case "start":
            running = `${event.suite}/${event.rule}`;
            break;
          case "result":
            this.#results.set(`${event.suite}/${event.rule}`, event.result);
            running = undefined;
            break;
          case "end":
            ended = true;
            break;
          case "misuse":
            this.misuse = event.message;
            break;
          case "error":
            error ??= event.message;
            break;
        }
      },
      close: (exit) => {
        if (ended && error === undefined) this.#finished = true;
        else if (exit.interrupted) this.#interrupted = true;
        else {
          const message = this.misuse ?? error ?? exit.description;
          this.#failure ??= message;
          if (running !== undefined) this.#crashes.set(running, message);
        }
      },
    };
  }

  /** The target's results, once every worker's log is closed. */
  close(): TargetRun {
    const { status, message } = this.#ending();
    const unreached = { finished: "An earlier rule failed.", interrupted: "The run was interrupted." };
    const reason = status === "finished" || status === "interrupted" ? unreached[status] : "The run crashed earlier.";
    const certificates = this.plan.map(({ rules: planned, ...names }, suite) => {
      const rules = planned.map(({ id, title, selected }, rule): RuleResult => {
        const position = `${suite}/${rule}`;
        const crash = this.#crashes.get(position);
        if (crash !== undefined) return { id, title, status: "failed", message: crash };
        return (
          this.#results.get(position) ?? { id, title, status: "not-run", message: selected ? reason : leftOutByFilter }
        );
      });
      return { ...names, seed: this.#seed, passed: rules.every((rule) => rule.status !== "failed"), rules };
    });
    return { name: this.name, runtime: this.#runtime, status, message, certificates };
  }

  #ending(): Pick<Target, "status" | "message"> {
    if (this.#failure !== undefined)
      return { status: this.#runtime === null ? "unavailable" : "crashed", message: this.#failure };
    if (this.#finished && !this.#interrupted) return { status: "finished" };
    return { status: "interrupted", message: "The run was interrupted." };
  }
}
