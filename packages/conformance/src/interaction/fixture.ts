import type { Interaction, Question } from "@portwise/ports";
import { expectThat } from "../checks/expect.js";
import type { RuleContext, RuleDefinition } from "../role/role.js";

/**
 * What the user does about one showing of the question `id`, by `action`:
 *
 * - "type": clears the field, types `text` and submits.
 * - "append": types `text` after what the field holds, which should make `whole`, and submits.
 * - "confirm": answers yes or no.
 * - "pick" and "pickMany": picks exactly these choices, given both by value and by place, and submits.
 * - "accept" submits the question untouched, "cancel" backs out, and "wait" leaves it open.
 */
export type UserMove = { readonly id: string } & (
  | { readonly action: "type"; readonly text: string }
  | { readonly action: "append"; readonly text: string; readonly whole: string }
  | { readonly action: "confirm"; readonly yes: boolean }
  | { readonly action: "pick" | "pickMany"; readonly values: readonly string[]; readonly indexes: readonly number[] }
  | { readonly action: "accept" | "cancel" | "wait" }
);

/** What a harness gives each rule of `interactionRole`: the adapter, and a way to play its user. */
export interface InteractionFixture {
  /** Called once by a rule, which closes the result. Each question that is shown gets the next of the moves. */
  open(moves: readonly UserMove[]): Interaction | Promise<Interaction>;
  /** All that the user could read so far, fields included, in the order of its first appearance. Masked input is not. */
  shown(): string | Promise<string>;
  /** Nobody is there, as with a batch file: a refused answer fails its question, and no move is "wait". */
  unattended?: boolean;
  /** Called after each rule, to release what `setUp` made. */
  tearDown?(): void | Promise<void>;
}

export type InteractionRules = readonly RuleDefinition<InteractionFixture>[];

export const sizes = ["small", "medium", "large", "huge"] as const;

export const kinds = ["text", "secret", "confirm", "choose", "chooseMany"] as const;

export const question = (id: string): Question => ({ id, message: `Question ${id}?` });
export const typed = (id: string, text: string): UserMove => ({ id, action: "type", text });
export const appended = (id: string, held: string, text: string): UserMove => ({
  id,
  action: "append",
  text,
  whole: held + text,
});
export const move = (id: string, action: "accept" | "cancel" | "wait"): UserMove => ({ id, action });

export function picked(id: string, action: "pick" | "pickMany", ...indexes: number[]): UserMove {
  return { id, action, indexes, values: indexes.map((index) => sizes[index] as string) };
}

export async function open(fixture: InteractionFixture, context: RuleContext, moves: UserMove[]): Promise<Interaction> {
  const interaction = await fixture.open(moves);
  // A batch file complains of answers that were left over, which some rules leave on purpose.
  context.defer(() => interaction.close().catch(() => {}));
  return interaction;
}

/** One question of each kind, each with its kind as its id. */
export function everyKind(ui: Interaction, options?: { signal: AbortSignal }): (() => Promise<unknown>)[] {
  return [
    () => ui.text({ ...question("text"), default: "Ada" }, options),
    () => ui.secret(question("secret"), options),
    () => ui.confirm(question("confirm"), options),
    () => ui.choose({ ...question("choose"), choices: sizes, default: "small" }, options),
    () => ui.chooseMany({ ...question("chooseMany"), choices: sizes }, options),
  ];
}

/** Keeps a call that is checked later from counting as an unhandled rejection meanwhile. */
export function inBackground<T>(call: Promise<T>): Promise<T> {
  call.catch(() => {});
  return call;
}

export async function expectShown(fixture: InteractionFixture, ...texts: string[]): Promise<void> {
  const shown = await fixture.shown();
  let from = 0;
  for (const text of texts) {
    from = shown.indexOf(text, from);
    expectThat(from >= 0, `${JSON.stringify(text)} to be shown, in its turn`, shown);
  }
}

export async function untilShown(fixture: InteractionFixture, text: string): Promise<void> {
  for (let polls = 0; polls < 1000 && !(await fixture.shown()).includes(text); polls++) {
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  await expectShown(fixture, text);
}

export async function expectHidden(fixture: InteractionFixture, text: string): Promise<void> {
  const shown = await fixture.shown();
  expectThat(!shown.includes(text), `${JSON.stringify(text)} never to be shown`, shown);
}

/** The move for `stall`. */
export function stalling(fixture: InteractionFixture, id: string): UserMove {
  return fixture.unattended ? typed(id, "pending") : move(id, "wait");
}

/** Opens a question that stays open: for want of an answer, or else for want of its validator's verdict. */
export async function stall(
  fixture: InteractionFixture,
  ui: Interaction,
  id: string,
  signal?: AbortSignal,
): Promise<{ answer: Promise<string> }> {
  const answer = inBackground(ui.text({ ...question(id), validate: () => new Promise(() => {}) }, { signal }));
  await untilShown(fixture, question(id).message);
  return { answer };
}
