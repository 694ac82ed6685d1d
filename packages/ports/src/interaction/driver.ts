import type { DriverCall } from "../calls/options.js";
import type { NoticeLevel } from "./interaction.js";

/** One choice of a question, as an interaction driver gets it. */
export interface PromptChoice {
  /** The application's own text: reply with it, and never show it. */
  readonly value: string;
  /** What the user reads. */
  readonly label: string;
  /** A further explanation, to show beside the label. */
  readonly hint: string | undefined;
}

/**
 * What the user replied to a question. Text for `text` and `secret`, a boolean for `confirm`, a value for `choose`, and
 * values for `chooseMany`.
 */
export type Answer = string | boolean | readonly string[];

/**
 * One showing of a checked question. Text for the user has no control characters but tab and line feed.
 * When a question is put again, the refused answer is the `initial` of `text`, or the `default` of `chooseMany`.
 */
export type Prompt = {
  readonly id: string;
  readonly message: string;
  /** Why the last answer was refused, when the question is being put again. It never repeats a secret. */
  readonly problem?: string;
} & (
  | { readonly kind: "text"; readonly default: string | undefined; readonly initial: string }
  | { readonly kind: "secret"; readonly default: undefined }
  | { readonly kind: "confirm"; readonly default: boolean }
  | { readonly kind: "choose"; readonly default: string | undefined; readonly choices: readonly PromptChoice[] }
  | { readonly kind: "chooseMany"; readonly default: readonly string[]; readonly choices: readonly PromptChoice[] }
);

/** A message for the user, as an interaction driver gets it from `tell`. */
export interface Notice {
  /** Decides how it is marked, such as by a colour or a symbol. */
  readonly level: NoticeLevel;
  /** The text to show. */
  readonly message: string;
}

/** How far a piece of work has come, as an interaction driver gets it. */
export interface ProgressState {
  /** One line that says what is being done. */
  readonly message: string;
  /** How many steps are finished. Never more than `total`. */
  readonly done: number;
  /** How many steps there are, or `undefined` if that is not known. */
  readonly total: number | undefined;
}

/** How a piece of work ended. "stopped" means that the call was aborted or the port closed first. */
export type ProgressOutcome = "done" | "failed" | "stopped";

/** A spinner or bar that an interaction driver shows while work runs. */
export interface ProgressDisplay {
  /** Shows the new state. Must not throw. */
  update(state: ProgressState): void;
  /** Called once, and last. If it fails, so does the call, unless that has an error or an abort of its own. */
  end(outcome: ProgressOutcome, state: ProgressState): void | Promise<void>;
}

/**
 * Shows questions and messages to a user, for `createInteraction`. The front checks questions, queues them, applies
 * defaults, validates and asks again.
 */
export interface InteractionDriver {
  /**
   * Shows the prompt and gives the user's answer, or `undefined` if they submit it untouched. Throws `cancelled` if
   * they back out. When the signal aborts, it must take the prompt away and settle. There is one call at a time.
   */
  ask(prompt: Prompt, call: DriverCall & { readonly signal: AbortSignal }): Promise<Answer | undefined>;
  /** May be called while a prompt is open, and must not wait for its answer. */
  tell(notice: Notice, call: DriverCall): void | Promise<void>;
  /** Several displays may be open at once, also beside a prompt. */
  progress(state: ProgressState, call: DriverCall): ProgressDisplay | Promise<ProgressDisplay>;
  /** Called once, when no prompt or display is left. */
  close?(): void | Promise<void>;
}
