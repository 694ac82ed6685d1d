/** One contender at one piece of work. */
export interface Side {
  readonly name: string;
  /** One timed operation. No two with the same `lane` are in flight together. Throws on a wrong result. */
  step(lane: number): Promise<unknown>;
  /** Untimed, after each slice. Throws if the slice's work was not all done. */
  verify?(): Promise<void>;
}

export interface Timing {
  readonly rounds: number;
  /** How long each side runs in each round. */
  readonly sliceMs: number;
  /** Milliseconds. */
  now(): number;
}

/** Operations a second, one figure for each round. */
export interface Rates {
  readonly name: string;
  readonly samples: readonly number[];
}

const warmUpSlices = 5;

/** Runs `step` `count` times, `inFlight` at a time. */
export async function drive(step: Side["step"], count: number, inFlight: number): Promise<void> {
  let left = count;
  const run = async (lane: number): Promise<void> => {
    while (left-- > 0) await step(lane);
  };
  await Promise.all(Array.from({ length: inFlight }, (_, lane) => run(lane)));
}

/** Times the sides in turns, and lets another go first in each round, so that drift falls on all alike. */
export async function race(sides: readonly Side[], inFlight: number, timing: Timing): Promise<Rates[]> {
  async function slice(side: Side, count: number): Promise<number> {
    const start = timing.now();
    await drive(side.step, count, inFlight);
    const elapsed = timing.now() - start;
    await side.verify?.();
    return elapsed;
  }

  /** Also warms the side up. */
  async function countFor(side: Side): Promise<number> {
    let count = inFlight;
    for (let spent = 0; spent < warmUpSlices * timing.sliceMs; ) {
      const elapsed = await slice(side, count);
      spent += elapsed;
      count = Math.max(inFlight, Math.min(count * 4, Math.round((count * timing.sliceMs) / elapsed)));
    }
    return count;
  }

  const entries: { side: Side; count: number; samples: number[] }[] = [];
  for (const side of sides) {
    // The first call may open a backend, which would pass for the pace of every call.
    await slice(side, 1);
    entries.push({ side, count: await countFor(side), samples: [] });
  }
  for (let round = 0; round < timing.rounds; round++) {
    const first = round % entries.length;
    for (const { side, count, samples } of [...entries.slice(first), ...entries.slice(0, first)]) {
      samples.push((count * 1000) / (await slice(side, count)));
    }
  }
  return entries.map(({ side, samples }) => ({ name: side.name, samples }));
}

/** For sides whose every step does the work `times` times. */
export function scaled(rates: readonly Rates[], times: number): Rates[] {
  return rates.map(({ name, samples }) => ({ name, samples: samples.map((rate) => rate * times) }));
}
