import type { Key } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { styleText } from "node:util";
import { Prompt as ClackPrompt, getColumns, getRows, type State, wrapTextWithPrefix } from "@clack/core";
import { S_BAR, S_BAR_END, S_PASSWORD_MASK, S_RADIO_ACTIVE, S_RADIO_INACTIVE, symbol, symbolBar } from "@clack/prompts";
import { edited, firstCharacter, type Line } from "./editing.js";

export interface FieldOptions {
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
  readonly message: string;
}

const isOpen = (state: State): boolean => state !== "submit" && state !== "cancel";

/** A question and its field, drawn as Clack draws its lists. */
function frame({ output, message }: FieldOptions, state: State, field: string): string {
  const bar = `${symbolBar(state)}  `;
  const top = `${styleText("gray", S_BAR)}\n${wrapTextWithPrefix(output, message, bar, `${symbol(state)}  `)}\n`;
  if (isOpen(state)) return `${top}${wrapTextWithPrefix(output, field, bar)}\n${styleText("cyan", S_BAR_END)}\n`;
  const left = styleText(state === "cancel" ? ["strikethrough", "dim"] : "dim", field);
  return top + wrapTextWithPrefix(output, left, `${styleText("gray", S_BAR)}  `);
}

/** The line, cut to what can be redrawn, with nothing in it that a terminal would obey. */
function visible({ before, after }: Line, room: number): Line {
  const right = Math.min(after.length, Math.max(Math.ceil(room / 2), room - before.length));
  const left = Math.min(before.length, room - right);
  const inert = (part: string): string => part.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, "\ufffd");
  return {
    before: (left < before.length ? "…" : "") + inert(before.slice(before.length - left)),
    after: inert(after.slice(0, right)) + (right < after.length ? "…" : ""),
  };
}

/** Without colours there is no inverse, so the cursor takes a place of its own. */
function withCursor({ before, after }: Line): string {
  const under = firstCharacter(after);
  const marked = under && styleText("inverse", under);
  return marked === under ? `${before}█${after}` : before + marked + after.slice(under.length);
}

/** One line of text. Clack's own field echoes control characters, and breaks up once it is taller than the screen. */
export async function textField(
  options: FieldOptions & { initial?: string; placeholder?: string; masked?: boolean },
): Promise<string | symbol> {
  const { input, output, signal, initial = "", placeholder = "", masked } = options;
  let line: Line = { before: initial, after: "" };
  const isEmpty = (): boolean => line.before === "" && line.after === "";
  const mask = (part: string): string => (masked ? S_PASSWORD_MASK.repeat(part.length) : part);
  const render = (): string => {
    const room = Math.ceil((getColumns(output) * getRows(output)) / 4);
    const { before, after } = visible(line, room);
    const shown = { before: mask(before), after: mask(after) };
    const hint = isEmpty() && field.state !== "cancel" ? visible({ before: "", after: placeholder }, room).after : "";
    const text = isOpen(field.state) ? withCursor(shown) + styleText("dim", hint) : shown.before + shown.after + hint;
    return frame(options, field.state, text);
  };
  const field: ClackPrompt<string> = new ClackPrompt<string>({ input, output, signal, render }, false);
  const noKey: Key = {};
  const redraw = (): void => {
    if (field.state !== "validating") return;
    field.state = "active";
    input.emit("keypress", undefined, noKey);
  };
  // This hears a key before readline and Clack do, and renames those that they would take wrongly.
  const onKey = (typed: string | undefined, key: Key): void => {
    if (key === noKey) return;
    const wasEmpty = isEmpty();
    line = edited(line, typed, key);
    // Ctrl-J, and an Enter that was typed ahead, arrive as a line feed.
    if (key.name === "enter") key.name = "return";
    if (key.ctrl && key.name === "d") Object.assign(key, { ctrl: false, name: wasEmpty ? "escape" : "delete" });
    // Clack draws after every key, unless it is "validating". So a paste is drawn once, at its end.
    if (field.state !== "validating") queueMicrotask(redraw);
    field.state = key.name === "return" || key.name === "escape" || key.ctrl ? "active" : "validating";
  };
  input.prependListener("keypress", onKey);
  field.on("finalize", () => input.off("keypress", onKey));
  try {
    const ending = await field.prompt();
    return typeof ending === "symbol" ? ending : line.before + line.after;
  } finally {
    input.off("keypress", onKey);
  }
}

/** Clack's own ends at the y of "yes", and leaves the rest and the Enter to answer the next question. */
export async function confirmField(options: FieldOptions & { initial: boolean }): Promise<boolean | symbol> {
  const { input, output, signal } = options;
  let yes = options.initial;
  const choice = (label: string, marked: boolean): string =>
    marked ? `${styleText("green", S_RADIO_ACTIVE)} ${label}` : styleText("dim", `${S_RADIO_INACTIVE} ${label}`);
  const render = (): string => {
    const both = `${choice("Yes", yes)} ${styleText("dim", "/")} ${choice("No", !yes)}`;
    return frame(options, field.state, isOpen(field.state) ? both : yes ? "Yes" : "No");
  };
  const field: ClackPrompt<boolean> = new ClackPrompt<boolean>({ input, output, signal, render }, false);
  // Only these keys, since Clack also takes h, j, k and l for arrows, and "ok" or "nah" must not flip the answer.
  field.on("key", (_, { name = "" }) => {
    if (name === "y" || name === "n") yes = name === "y";
    else if (["left", "right", "up", "down", "tab"].includes(name)) yes = !yes;
  });
  const ending = await field.prompt();
  return typeof ending === "symbol" ? ending : yes;
}
