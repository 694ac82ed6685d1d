import {
  type Answer,
  type Clock,
  callError,
  createInteraction,
  type DriverCall,
  type Interaction,
  isPortError,
  type Notice,
  type ProgressOutcome,
  type ProgressState,
  type Prompt,
} from "@portwise/ports";
import type { SimulationControls } from "../simulation/controls.js";
import { unlessCrashed } from "../simulation/crashes.js";
import { refuseControl, Simulation } from "../simulation/simulation.js";
import { type Move, SimulatedUser } from "./user.js";

/** The answers that a `memoryInteraction` starts with, and its clock. */
export interface MemoryInteractionOptions {
  /** One answer for each of these question ids, as if given to `simulate.answer`. */
  answers?: Readonly<Record<string, Answer>>;
  /** Times any latency. Default: real time. */
  clock?: Clock;
}

/**
 * A question, message or piece of work that a `memoryInteraction` showed. A question has an entry each time that it is
 * put. Entries of questions and of progress change until they end.
 */
export type TranscriptEntry =
  | (Prompt & {
      readonly outcome: "open" | "answered" | "cancelled" | "withdrawn" | "unanswered";
      /** As the user gave it, or what an untouched question held. Never there for a secret. */
      readonly answer?: Answer;
    })
  | (Notice & { readonly kind: "tell" })
  | (ProgressState & { readonly kind: "progress"; readonly outcome: "open" | ProgressOutcome });

/**
 * Plays the user of a `memoryInteraction`. The user's moves are lined up by question id, and each showing of a question
 * takes the next.
 */
export interface InteractionControls extends SimulationControls<Interaction> {
  /** Lines up answers: several for a question that is refused or asked in a loop. */
  answer(id: string, ...answers: [Answer, ...Answer[]]): void;
  /** Lines up submitting the question untouched, which takes its initial text or its default. */
  accept(id: string): void;
  /** Lines up backing out. */
  cancel(id: string): void;
  /** Leaves the question open until a later move for it. Resolves when it is shown. */
  hold(id: string): Promise<Prompt>;
}

/** The interaction simulator: the whole port, with a transcript and a user that a test plays. */
export interface MemoryInteraction extends Interaction {
  /** All that the user was shown, oldest first. The array is live. */
  readonly transcript: readonly TranscriptEntry[];
  /** Lines up the user's answers, and injects faults and latency. */
  readonly simulate: InteractionControls;
}

const methods = ["text", "secret", "confirm", "choose", "chooseMany", "tell", "progress"];

function isAnswer(answer: unknown): answer is Answer {
  if (Array.isArray(answer)) return answer.every((value) => typeof value === "string");
  return typeof answer === "string" || typeof answer === "boolean";
}

function userControls(user: SimulatedUser): Omit<InteractionControls, keyof SimulationControls<Interaction>> {
  const plan = (control: string, id: string, move: Move): void => {
    if (typeof id !== "string") refuseControl(control, "The first argument must be a question's id.");
    user.plan(id, move);
  };
  return {
    answer(id, ...answers) {
      if (answers.length === 0 || !answers.every(isAnswer)) {
        refuseControl("answer", "An answer must be a string, a boolean or an array of strings.");
      }
      for (const answer of answers) plan("answer", id, { kind: "answer", answer: structuredClone(answer) });
    },
    accept: (id) => plan("accept", id, { kind: "answer", answer: undefined }),
    cancel: (id) => plan("cancel", id, { kind: "cancel" }),
    hold: (id) => new Promise((onShown) => plan("hold", id, { kind: "hold", onShown })),
  };
}

function connectUser(
  simulation: Simulation<Interaction>,
  user: SimulatedUser,
  transcript: TranscriptEntry[],
): Interaction {
  let lastShown: Promise<unknown> = Promise.resolve();
  // A screen shows things in the order of the calls, whatever latency or a scheduler does to each.
  const show = (call: DriverCall, keys: string[], entry: TranscriptEntry): Promise<unknown> => {
    const shown = lastShown.then(() => simulation.run(call, { keys, effect: "change" }, () => transcript.push(entry)));
    lastShown = shown.catch(() => {});
    return shown;
  };

  // A process that crashes takes its question off the screen, and hears no more.
  const replyTo = (prompt: Prompt, signal: AbortSignal): Promise<Answer | undefined> => {
    const { crashed } = simulation;
    if (!crashed) return user.reply(prompt, signal);
    return unlessCrashed(user.reply(prompt, AbortSignal.any([signal, crashed])), crashed);
  };

  return createInteraction({
    async ask(prompt, call) {
      const entry: TranscriptEntry = { ...prompt, outcome: "open" };
      try {
        await show(call, [prompt.id], entry);
        const answer = await replyTo(prompt, call.signal);
        const untouched = (prompt.kind === "text" && prompt.initial) || prompt.default;
        Object.assign(entry, { outcome: "answered" }, prompt.kind !== "secret" && { answer: answer ?? untouched });
        return answer;
      } catch (error) {
        const ending = isPortError(error, "cancelled") ? "cancelled" : "unanswered";
        Object.assign(entry, { outcome: call.signal.aborted ? "withdrawn" : ending });
        throw error;
      }
    },
    async tell(notice, call) {
      await show(call, [], { kind: "tell", ...notice });
    },
    async progress(first, call) {
      const entry: TranscriptEntry = { kind: "progress", ...first, outcome: "open" };
      await show(call, [], entry);
      return {
        update: (state) => void Object.assign(entry, state),
        end: (outcome) => void Object.assign(entry, { outcome }),
      };
    },
  });
}

/**
 * An interaction whose user is a test. A question with no move lined up fails at once with `not-found`.
 *
 * @example
 * ```ts
 * import { memoryInteraction } from "@portwise/adapter-memory";
 *
 * const interaction = memoryInteraction({ answers: { name: "Ada" } });
 * console.log(await interaction.text({ id: "name", message: "What is your name?" })); // "Ada"
 * ```
 */
export function memoryInteraction(options: MemoryInteractionOptions = {}): MemoryInteraction {
  const refuse = (detail: string): Error => callError("invalid-argument", "memoryInteraction", undefined, { detail });
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  const { clock, answers = {} } = options;
  if (clock !== undefined && typeof clock?.sleep !== "function") throw refuse("clock must be a Clock.");
  if (typeof answers !== "object" || answers === null || Array.isArray(answers)) {
    throw refuse("answers must be an object of answers by question id.");
  }
  const simulation = new Simulation<Interaction>({ methods, clock });
  const user = new SimulatedUser();
  const simulate = { ...simulation.controls, ...userControls(user) };
  for (const [id, answer] of Object.entries(answers)) simulate.answer(id, answer);

  const transcript: TranscriptEntry[] = [];
  const open = (via: Simulation<Interaction>): Interaction => connectUser(via, user, transcript);
  simulation.acceptClients(simulate, open);
  return { ...open(simulation), transcript, simulate };
}
