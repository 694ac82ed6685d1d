import { invalid, kindOf } from "../calls/options.js";
import { callError } from "../errors.js";
import type { Answer, Prompt, PromptChoice } from "./driver.js";
import type { Validator } from "./interaction.js";
import { isOneLine, maxTextLength, shownLine, shownText } from "./legible.js";

const maxChoices = 10_000;

export interface CheckedQuestion {
  readonly prompt: Prompt;
  readonly validate: Validator<Answer> | undefined;
}

function checkedChoices(given: unknown, kind: string, id: string): PromptChoice[] {
  if (!Array.isArray(given) || given.length === 0) throw invalid(kind, id, "choices must be an array of one or more.");
  if (given.length > maxChoices) {
    throw callError("too-large", kind, id, { detail: `There are over ${maxChoices} choices. Ask for text instead.` });
  }
  const seen = new Set<string>();
  return Array.from(given, (choice: unknown, index) => {
    const fields = (typeof choice === "string" ? { value: choice } : (choice ?? {})) as Record<string, unknown>;
    const { value, label = value, hint } = fields;
    const name = `choices[${index}]`;
    if (typeof value !== "string" || value === "") {
      throw invalid(kind, id, `${name} must be a string that is not empty, or an object with one as its value.`);
    }
    if (seen.has(value)) throw invalid(kind, id, `${name} repeats the value of an earlier choice.`);
    seen.add(value);
    const shown = shownLine(label, `${name}.label`, kind, id);
    if (shown.trim() === "") throw invalid(kind, id, `${name} needs a label that is not blank.`);
    return { value, label: shown, hint: hint === undefined ? hint : shownLine(hint, `${name}.hint`, kind, id) };
  });
}

/** The given values in the order of the choices, or `undefined` unless all are among them. */
export function amongChoices(values: unknown, choices: readonly PromptChoice[]): string[] | undefined {
  if (!Array.isArray(values)) return undefined;
  const wanted = new Set<unknown>(values);
  const found = choices.map(({ value }) => value).filter((value) => wanted.has(value));
  return found.length === wanted.size ? found : undefined;
}

/** A `default` or `initial` of a text question. It may become the answer, so it is checked as one, and never altered. */
function presetText(given: unknown, name: string, id: string): string | undefined {
  if (given === undefined) return undefined;
  if (typeof given !== "string" || !isOneLine(given)) {
    throw invalid("text", id, `${name} must be one line of text, without tabs or other control characters.`);
  }
  if (given.length <= maxTextLength) return given;
  throw callError("too-large", "text", id, { detail: `${name} is over ${maxTextLength} characters. Shorten it.` });
}

function promptOf(kind: Prompt["kind"], id: string, message: string, question: Record<string, unknown>): Prompt {
  const given = question.default;
  const refuse = (expected: string): Error => invalid(kind, id, `default must be ${expected}.`);
  if (kind !== "text" && question.initial !== undefined) {
    throw invalid(kind, id, `Only text has an initial value.${kind === "secret" ? "" : " Use default."}`);
  }
  switch (kind) {
    case "text": {
      const initial = presetText(question.initial, "initial", id) ?? "";
      return { kind, id, message, default: presetText(given, "default", id), initial };
    }
    case "secret":
      if (given !== undefined) throw refuse("left out, since it would be shown");
      return { kind, id, message, default: given };
    case "confirm":
      if (given !== undefined && typeof given !== "boolean") throw refuse("true or false");
      return { kind, id, message, default: given ?? false };
    case "choose": {
      const choices = checkedChoices(question.choices, kind, id);
      const chosen = choices.find(({ value }) => value === given);
      if (given !== undefined && !chosen) throw refuse("the value of a choice");
      return { kind, id, message, choices, default: chosen?.value };
    }
    case "chooseMany": {
      const choices = checkedChoices(question.choices, kind, id);
      const ticked = given === undefined ? [] : amongChoices(given, choices);
      if (!ticked) throw refuse("an array of the choices' values");
      return { kind, id, message, choices, default: ticked };
    }
  }
}

/** A private copy of the question, so that the caller may change theirs while it is queued. */
export function checkedQuestion(kind: Prompt["kind"], given: unknown): CheckedQuestion {
  if (typeof given !== "object" || given === null) {
    throw invalid(kind, undefined, `The question must be an object with an id and a message, not ${kindOf(given)}.`);
  }
  const question = given as Record<string, unknown>;
  const { id, validate } = question;
  if (typeof id !== "string" || !/^[\w./-]{1,100}$/.test(id)) {
    throw invalid(kind, id, "The id must be 1 to 100 ASCII letters, digits, or any of _ . / -");
  }
  const message = shownText(question.message, "The message", kind, id);
  if (message.trim() === "") throw invalid(kind, id, "The message must not be blank.");
  if (validate !== undefined && typeof validate !== "function") {
    throw invalid(kind, id, `validate must be a function, not ${kindOf(validate)}.`);
  }
  return { prompt: promptOf(kind, id, message, question), validate: validate as Validator<Answer> | undefined };
}
