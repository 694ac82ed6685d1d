import type { Answer, Prompt, PromptChoice } from "@portwise/ports";
import { itemsOf, LineFault } from "./script.js";

/** Without what an editor changes unasked: case, the form of accents, the kind of space and of apostrophe. */
const folded = (text: string): string => text.normalize("NFC").toLowerCase().replace(/\s+/g, " ").replaceAll("’", "'");

/** Finds a choice by its exact value, or else by a value or label in any case, if only one has it. */
function choiceFinder(choices: readonly PromptChoice[]): (text: string) => string {
  const values = new Set(choices.map(({ value }) => value));
  const byName = new Map<string, string[]>();
  for (const { value, label } of choices) {
    for (const name of new Set([folded(value), folded(label)])) {
      if (!byName.get(name)?.push(value)) byName.set(name, [value]);
    }
  }
  const listed = (some: string[]): string =>
    [...some.slice(0, 20).map((value) => JSON.stringify(value)), ...(some.length > 20 ? ["…"] : [])].join(", ");
  return (text) => {
    if (values.has(text)) return text;
    const found = byName.get(folded(text)) ?? [];
    if (found.length === 1) return found[0] as string;
    const fault = found.length === 0 ? "is not a choice" : "fits several choices";
    const cure = `Write one of ${listed(found.length === 0 ? [...values] : found)}.`;
    throw new LineFault(`has ${JSON.stringify(text.slice(0, 200))}, which ${fault}. ${cure}`);
  };
}

/** A line's value as an answer to this prompt. An empty one leaves the question untouched. */
export function readAnswer(value: string, prompt: Prompt): Answer | undefined {
  const list = prompt.kind === "chooseMany";
  if (list && /^<none>(\s+#|$)/i.test(value)) return [];
  const comments =
    "choices" in prompt
      ? !prompt.choices.some((choice) => choice.value.includes("#") || choice.label.includes("#"))
      : prompt.kind === "confirm";
  if (value === "" || (comments && /^#(\s|$)/.test(value))) return undefined;
  const items = itemsOf(value, { list, comments });
  if (list) return items.map(choiceFinder(prompt.choices));
  const [text = ""] = items;
  if (prompt.kind === "choose") return choiceFinder(prompt.choices)(text);
  if (prompt.kind !== "confirm") return text;
  if (/^(y|yes|true)$/i.test(text)) return true;
  if (/^(n|no|false)$/i.test(text)) return false;
  throw new LineFault(`has ${JSON.stringify(text.slice(0, 200))}. Write yes or no.`);
}
