import {
  type Answer,
  callError,
  createInteraction,
  type FsFile,
  type Interaction,
  type PortError,
  type Prompt,
  untilAborted,
} from "@portwise/ports";
import { logTo, spoken, withOwnErrors } from "./log.js";
import { readAnswer } from "./reading.js";
import { LineFault, parseLine, type ScriptLine } from "./script.js";

/** Gives `scriptedInteraction` its answers, and a place to log to. */
export interface ScriptedInteractionOptions {
  /** Lines of `id = answer`: a file, which is read on first use, or its text. */
  script: FsFile | string;
  /** The file's encoding, if it is neither UTF-8 nor marked UTF-16. */
  encoding?: string;
  /**
   * Is given each question, answer, message and piece of work, as text for a log. A call waits for a promise from it,
   * and rejects with its error. Default: nothing is shown.
   */
  output?: (text: string) => unknown;
  /** Lets `close` succeed although answers are left, as when one script serves several commands. */
  allowUnused?: boolean;
}

/** The lines of one id, and how many of them have been used. */
interface Answers {
  readonly lines: ScriptLine[];
  used: number;
}

function checkOptions(options: ScriptedInteractionOptions): void {
  const refuse = (detail: string): Error => callError("invalid-argument", "scriptedInteraction", undefined, { detail });
  const { script, encoding, output, allowUnused } = options ?? {};
  if (typeof script !== "string" && typeof script?.readText !== "function") {
    throw refuse("script must be a file of the file system port, or a script's text.");
  }
  if (encoding !== undefined && typeof encoding !== "string") throw refuse("encoding must be a string.");
  if (output !== undefined && typeof output !== "function") throw refuse("output must be a function.");
  if (allowUnused !== undefined && typeof allowUnused !== "boolean") throw refuse("allowUnused must be a boolean.");
}

/**
 * An interaction that takes its answers from a batch file. `close` fails if any of them was never asked for.
 *
 * @example
 * ```ts
 * import { scriptedInteraction } from "@portwise/toolkit";
 *
 * const interaction = scriptedInteraction({ script: "name = Ada\n", output: console.log });
 * const name = await interaction.text({ id: "name", message: "What is your name?" }); // "Ada"
 * await interaction.close();
 * ```
 */
export function scriptedInteraction(options: ScriptedInteractionOptions): Interaction {
  checkOptions(options);
  const { script, encoding, output, allowUnused } = options;
  const name = typeof script === "string" ? "the script" : script.path;
  const atLine = (number: number, fault: string, operation: string, id?: string): PortError =>
    callError("invalid-argument", operation, id, { detail: `Line ${number} of ${name} ${fault}` });
  const log = logTo(output);
  let loaded: Map<string, Answers> | undefined;
  // A program that was stopped by a question leaves answers behind, and its own error is the one to read.
  let cutShort = false;

  async function load(operation: string, id?: string): Promise<Map<string, Answers>> {
    const text = typeof script === "string" ? script : await script.readText({ encoding });
    const byId = new Map<string, Answers>();
    for (const [index, each] of text.split(/\r*\n|\r/).entries()) {
      try {
        const line = parseLine(each, index + 1);
        if (line && !byId.get(line.id)?.lines.push(line)) byId.set(line.id, { lines: [line], used: 0 });
      } catch (error) {
        throw error instanceof LineFault ? atLine(index + 1, error.message, operation, id) : error;
      }
    }
    return byId;
  }

  function missing({ kind, id }: Prompt, byId: Map<string, Answers>): PortError {
    const plain = (text: string): string => text.toLowerCase().replace(/[_./-]/g, "");
    const last = byId.get(id)?.lines.at(-1);
    const near = [...byId.values()].find(({ lines }) => plain(lines[0]?.id ?? "") === plain(id))?.lines[0];
    let detail = `No line of ${name} answers it. Add "${id} = …".`;
    if (last) detail = `It is asked again, and line ${last.number} of ${name} was its last answer. Add another line.`;
    else if (near) detail += ` Line ${near.number} has "${near.id}", which is spelled differently.`;
    return callError("not-found", kind, id, { detail });
  }

  function answer(prompt: Prompt, byId: Map<string, Answers>): Answer | undefined {
    const { kind, id, problem } = prompt;
    const answers = byId.get(id);
    const refused = problem !== undefined && answers?.lines[answers.used - 1];
    if (refused) throw atLine(refused.number, `was refused: ${problem}`, kind, id);
    const line = answers?.lines[answers.used];
    if (!answers || !line) throw missing(prompt, byId);
    answers.used++;
    if (/^<cancel>(\s+#|$)/i.test(line.value)) {
      throw callError("cancelled", kind, id, { detail: `Line ${line.number} of ${name} backs out.` });
    }
    try {
      return readAnswer(line.value, prompt);
    } catch (error) {
      throw error instanceof LineFault ? atLine(line.number, error.message, kind, id) : error;
    }
  }

  const interaction = createInteraction({
    async ask(prompt, { signal }) {
      cutShort = true;
      loaded ??= await load(prompt.kind, prompt.id);
      signal.throwIfAborted();
      if (prompt.problem === undefined) await untilAborted(log(prompt.message), signal);
      const reply = answer(prompt, loaded);
      await untilAborted(log(`> ${spoken(prompt, reply)}`), signal);
      cutShort = false;
      return reply;
    },
    tell: ({ level, message }, { signal }) =>
      untilAborted(log(level === "warning" || level === "error" ? `${level}: ${message}` : message), signal),
    async progress({ message }, { signal }) {
      await untilAborted(log(`${message}…`), signal);
      return { update() {}, end: (outcome, state) => log(`${state.message}: ${outcome}`) };
    },
    async close() {
      if (allowUnused || cutShort) return;
      const unused = [...(loaded ?? (await load("close"))).values()].flatMap(({ lines, used }) => lines.slice(used));
      if (unused.length === 0) return;
      const named = unused.sort((a, b) => a.number - b.number).slice(0, 20);
      const list = named.map(({ id, number }) => `"${id}" on line ${number}`).join(", ");
      const more = unused.length > named.length ? `, and ${unused.length - named.length} more` : "";
      const detail = `Answers in ${name} were never asked for: ${list}${more}. Correct or remove them.`;
      throw callError("invalid-argument", "close", undefined, { detail });
    },
  });
  return withOwnErrors(interaction);
}
