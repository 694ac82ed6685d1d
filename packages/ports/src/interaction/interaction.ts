import type { CallOptions } from "../calls/options.js";

/** What every kind of question has. */
export interface Question {
  /** Stable, since scripts and tests answer by it: up to 100 ASCII letters, digits and `_ . / -`. */
  id: string;
  /** What the user reads. It may have several lines. */
  message: string;
}

/**
 * Gives what is wrong with an answer, in words for the user, or `undefined` to accept it. What it throws ends
 * the question. It must not wait for another question, which would be queued behind this one.
 */
export type Validator<Answer> = (answer: Answer) => string | undefined | Promise<string | undefined>;

/** A question that the user answers by typing one line. */
export interface TextQuestion extends Question {
  /** Stands in for an empty answer, and is validated like any other. */
  default?: string;
  /** What the field holds at first, for the user to keep, change or clear. A cleared field is an empty answer. */
  initial?: string;
  /** Checks the answer. If it names a problem, the user is asked to correct it. */
  validate?: Validator<string>;
}

/** A question whose answer is hidden as it is typed, such as a password. */
export interface SecretQuestion extends Question {
  /** Checks the answer. A problem that repeats the secret is replaced by a general one. */
  validate?: Validator<string>;
}

/** A question that the user answers with yes or no. */
export interface ConfirmQuestion extends Question {
  /** The answer if the user submits without choosing. Default: `false`. */
  default?: boolean;
}

/**
 * One thing that the user can pick. The application gets the `value`. The user reads the `label`, which defaults to the
 * value, and the `hint`.
 */
export type Choice<Value extends string = string> = Value | { value: Value; label?: string; hint?: string };

/** A question that the user answers by picking one choice. */
export interface ChooseQuestion<Value extends string = string> extends Question {
  /** From 1 to 10,000, with different values. */
  choices: readonly Choice<Value>[];
  /** The value that is selected at first. */
  default?: NoInfer<Value>;
}

/** A question that the user answers by ticking any number of choices. */
export interface ChooseManyQuestion<Value extends string = string> extends Question {
  /** From 1 to 10,000, with different values. */
  choices: readonly Choice<Value>[];
  /** Ticked at first. Default: none. */
  default?: readonly NoInfer<Value>[];
  /** Checks the ticked values, for instance that there is at least one. */
  validate?: Validator<NoInfer<Value>[]>;
}

/** How serious a message to the user is. */
export type NoticeLevel = "info" | "success" | "warning" | "error";

/** Says how `tell` marks a message. */
export interface TellOptions extends CallOptions {
  /** How serious the message is. Default: "info". */
  level?: NoticeLevel;
}

/** Says how far the work is. What is left out stays as it was. Does nothing once the work has ended. */
export type ReportProgress = (update: { done?: number; total?: number; message?: string }) => void;

/**
 * Asks and tells the user.
 *
 * Questions are put one at a time, in the order of the calls. An answer that is refused is offered for correction,
 * with the problem shown; where nobody is there to ask again, the question fails with `invalid-argument`.
 * Backing out is `cancelled`, and leaves the port usable. An abort withdraws the question.
 * All text is shown as text: markup and escape sequences have no effect.
 */
export interface Interaction extends AsyncDisposable {
  /** Asks for one line of text, and gives it exactly as typed. It may be empty, and has no control characters. */
  text(question: TextQuestion, options?: CallOptions): Promise<string>;
  /** As `text`, but the answer is never shown, recorded or put in an error. */
  secret(question: SecretQuestion, options?: CallOptions): Promise<string>;
  /** Asks for a yes or a no. */
  confirm(question: ConfirmQuestion, options?: CallOptions): Promise<boolean>;
  /** Asks the user to pick one choice, and gives its value. */
  choose<const Value extends string>(question: ChooseQuestion<Value>, options?: CallOptions): Promise<Value>;
  /** Asks the user to tick choices, and gives their values in the order of `choices`. There may be none. */
  chooseMany<const Value extends string>(question: ChooseManyQuestion<Value>, options?: CallOptions): Promise<Value[]>;
  /** Shows a message. Messages keep their order, and the call never waits for an open question. */
  tell(message: string, options?: TellOptions): Promise<void>;
  /** Shows `message` while `work` runs, and settles as it does. The work may ask and tell. An abort does not stop it. */
  progress<T>(message: string, work: (report: ReportProgress) => T | PromiseLike<T>, options?: CallOptions): Promise<T>;
  /** Withdraws open and queued questions, which fail with `closed`. Does not wait for the work of `progress`. */
  close(): Promise<void>;
}
