import process from "node:process";
import type { Readable, Writable } from "node:stream";
import { callError, createInteraction, type Interaction } from "@portwise/ports";
import { askInTerminal } from "./prompts.js";
import { Screen } from "./screen.js";

/** The streams that `terminalInteraction` reads keys from and draws on. */
export interface TerminalInteractionOptions {
  /** Default `process.stdin`. */
  input?: Readable;
  /** Default `process.stdout`. Pass `process.stderr` if the program's own output may be piped. */
  output?: Writable;
}

function isTerminal(stream: Readable | Writable): boolean {
  return "isTTY" in stream && stream.isTTY === true;
}

/**
 * An interaction in a terminal. Without one, questions fail with `unsupported`, and messages are still written.
 *
 * @example
 * ```ts no-run
 * import { terminalInteraction } from "@portwise/adapter-terminal";
 *
 * const interaction = terminalInteraction();
 * const size = await interaction.choose({ id: "size", message: "Which size?", choices: ["small", "large"] });
 * await interaction.tell(`One ${size} coffee.`, { level: "success" });
 * await interaction.close();
 * ```
 */
export function terminalInteraction(options: TerminalInteractionOptions = {}): Interaction {
  const refuse = (detail: string): Error => callError("invalid-argument", "terminalInteraction", undefined, { detail });
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  const { input: givenInput, output = process.stdout } = options;
  if (givenInput !== undefined && typeof givenInput?.read !== "function") throw refuse("input must be a Node stream.");
  if (typeof output?.write !== "function") throw refuse("output must be a Node stream.");
  const screen = new Screen(output);

  return createInteraction({
    async ask(prompt, { signal }) {
      const { kind, id, problem } = prompt;
      const input = givenInput ?? process.stdin;
      if (!isTerminal(input) || !isTerminal(output)) {
        const stream = isTerminal(input) ? "output" : "input";
        const detail = `The ${stream} is not a terminal. Run the program in one, or give it a script of answers.`;
        throw callError("unsupported", kind, id, { detail });
      }
      if (!input.readable) throw callError("unavailable", kind, id, { detail: "The terminal has gone away." });
      if (problem !== undefined) screen.tell({ level: "warning", message: problem });
      return screen.lend(() => askInTerminal(prompt, { input, output }, signal));
    },
    tell: (notice) => screen.tell(notice),
    progress: (state) => screen.progress(state),
  });
}
