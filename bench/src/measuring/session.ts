import { type Rates, race, type Side, type Timing } from "./race.js";

export interface Comparison {
  readonly table: "peers" | "growth";
  readonly work: string;
  readonly inFlight: number;
  readonly ours: Rates;
  readonly other: Rates;
  /** The least that our rate over the other's should be. */
  readonly target: number | undefined;
}

export interface Figure {
  readonly table: "figures" | "bugs";
  readonly work: string;
  readonly unit: string;
  readonly samples: readonly number[];
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** A side's durability, or another setting that bears on its figures. */
export interface Setting {
  readonly table: "settings";
  readonly side: string;
  readonly setting: string;
}

export type Result = Comparison | Figure | Setting;

/** Plain data, so that it can be sent to another process or a page. */
export interface Plan {
  readonly rounds: number;
  readonly sliceMs: number;
  /** A regular expression that a work's name must match. */
  readonly work: string;
}

export type Rival = readonly [side: Side, target?: number];

/** What a group measures with. */
export class Session {
  readonly plan: Plan;
  readonly timing: Timing;
  readonly report: (result: Result) => void;

  constructor(plan: Plan, report: (result: Result) => void, now: () => number = () => performance.now()) {
    this.plan = plan;
    this.timing = { rounds: plan.rounds, sliceMs: plan.sliceMs, now };
    this.report = report;
  }

  /** For work so slow that a slice holds too few calls, or the rounds take too long. */
  slower(times: number, now: () => number = this.timing.now): Session {
    const { rounds, sliceMs } = this.plan;
    return new Session({ ...this.plan, rounds: Math.ceil(rounds / 2), sliceMs: sliceMs * times }, this.report, now);
  }

  wants(...works: string[]): boolean {
    return works.some((work) => new RegExp(this.plan.work).test(work));
  }

  async compare(
    work: string,
    inFlight: number,
    side: Side,
    rivals: readonly Rival[],
    table: Comparison["table"] = "peers",
  ): Promise<void> {
    if (!this.wants(work)) return;
    const rates = await race([side, ...rivals.map(([rival]) => rival)], inFlight, this.timing);
    const targets = rivals.map(([, target]) => target);
    this.reportRates(work, inFlight, rates, targets, table);
  }

  /** The first rates are ours. `targets` has one for each of the others, or for the first few. */
  reportRates(
    work: string,
    inFlight: number,
    [ours, ...others]: readonly Rates[],
    targets: readonly (number | undefined)[],
    table: Comparison["table"] = "peers",
  ): void {
    for (const [index, other] of others.entries()) {
      this.report({ table, work, inFlight, ours: ours as Rates, other, target: targets[index] });
    }
  }

  figure(figure: Omit<Figure, "table">, table: Figure["table"] = "figures"): void {
    this.report({ table, ...figure });
  }

  setting(side: string, setting: string): void {
    this.report({ table: "settings", side, setting });
  }
}
