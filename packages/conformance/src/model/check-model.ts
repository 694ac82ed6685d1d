import fc from "fast-check";
import { violation } from "../checks/expect.js";
import { show } from "../checks/show.js";
import type { RuleContext } from "../role/role.js";

/**
 * One step of a random program: it makes a call on the subject, checks the answer against the model, and
 * brings the model up to date. It first gives `log` the call as a line of code.
 */
export type Command<State> = (state: State, log: (code: string) => void) => Promise<void>;

export interface ModelCheck<State> {
  readonly commands: fc.Arbitrary<Command<State>>;
  readonly runs: number;
  readonly maxCommands: number;
  /** Empties the subject, and gives it with a new model. */
  start(): Promise<State>;
  /** Compares all of the subject with the model, at the end of a run. */
  finish: Command<State>;
}

// Each attempt replays a program on a backend that may be slow.
const maxShrinkAttempts = 400;

/** Runs seeded random programs. The first that fails is shrunk, and reported as code to paste into a test. */
export async function checkModel<State>(context: RuleContext, check: ModelCheck<State>): Promise<void> {
  let shortest: { code: string[]; error: unknown } | undefined;
  let attempts = 0;
  const programs = fc.array(check.commands, { maxLength: check.maxCommands, size: "max" });
  const property = fc.asyncProperty(programs, async (program) => {
    if (shortest && ++attempts > maxShrinkAttempts) return true;
    const code: string[] = [];
    try {
      const state = await check.start();
      for (const command of [...program, check.finish]) await command(state, (line) => code.push(line));
      return true;
    } catch (error) {
      if (!shortest || (code.length > 0 && code.length <= shortest.code.length)) shortest = { code, error };
      return false;
    }
  });
  await fc.check(property, { seed: Math.floor(context.random() * 2 ** 31), numRuns: check.runs, unbiased: true });
  if (!shortest) return;
  const { code, error } = shortest;
  const heading = `These calls, on an empty subject, disagree with the model at the last one:\n${code.map((line) => `  ${line}`).join("\n")}`;
  if (!(error instanceof Error) || error.name !== "RuleViolation") throw violation("no error", show(error), heading);
  error.message = `${heading}\n${error.message}`;
  throw error;
}
