import type { CallOptions } from "../calls/options.js";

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

export interface TextQuestion extends Question {
  /** Stands in for an empty answer, and is validated like any other. */
  default?: string;
  /** What the field holds at first, for the user to keep, change or clear. A cleared field is an empty answer. */
  initial?: string;
  validate?: Validator<string>;
}

export interface SecretQuestion extends Question {
  /** A problem that repeats the secret is replaced by a general one. */
  validate?: Validator<string>;
}

export interface ConfirmQuestion extends Question {
  /** Default `false`. */
  default?: boolean;
}

/** The application gets the value. The user reads the label, which defaults to the value, and the hint. */
export type Choice<Value extends string = string> = Value | { value: Value; label?: string; hint?: string };

export interface ChooseQuestion<Value extends string = string> extends Question {
  /** From 1 to 10,000, with different values. */
  choices: readonly Choice<Value>[];
  default?: NoInfer<Value>;
}

export interface ChooseManyQuestion<Value extends string = string> extends Question {
  /** From 1 to 10,000, with different values. */
  choices: readonly Choice<Value>[];
  /** Ticked at first. Default: none. */
  default?: readonly NoInfer<Value>[];
  validate?: Validator<NoInfer<Value>[]>;
}

export type NoticeLevel = "info" | "success" | "warning" | "error";

export interface TellOptions extends CallOptions {
  /** Default "info". */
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
  /** One line, exactly as typed. It may be empty, and has no control characters. */
  text(question: TextQuestion, options?: CallOptions): Promise<string>;
  /** As `text`, but the answer is never shown, recorded or put in an error. */
  secret(question: SecretQuestion, options?: CallOptions): Promise<string>;
  confirm(question: ConfirmQuestion, options?: CallOptions): Promise<boolean>;
  choose<const Value extends string>(question: ChooseQuestion<Value>, options?: CallOptions): Promise<Value>;
  /** The chosen values, each once, in the order of `choices`. There may be none. */
  chooseMany<const Value extends string>(question: ChooseManyQuestion<Value>, options?: CallOptions): Promise<Value[]>;
  /** Shows a message. Messages keep their order, and the call never waits for an open question. */
  tell(message: string, options?: TellOptions): Promise<void>;
  /** Shows `message` while `work` runs, and settles as it does. The work may ask and tell. An abort does not stop it. */
  progress<T>(message: string, work: (report: ReportProgress) => T | PromiseLike<T>, options?: CallOptions): Promise<T>;
  /** Withdraws open and queued questions, which fail with `closed`. Does not wait for the work of `progress`. */
  close(): Promise<void>;
}
