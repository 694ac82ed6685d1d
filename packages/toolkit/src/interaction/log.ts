import { type Answer, type Interaction, PortError, type Prompt } from "@portwise/ports";

/** Carries the application's own error through the front, which would take any other for a backend's. */
class OutputFailure extends PortError {
  readonly thrown: unknown;

  constructor(thrown: unknown) {
    super("unavailable", "The output callback failed.");
    this.thrown = thrown;
  }
}

/** Calls `output` at once, so that lines keep their order, and waits for what it gives. */
export function logTo(output: ((text: string) => unknown) | undefined): (text: string) => Promise<void> {
  return async (text) => {
    try {
      await output?.(text);
    } catch (error) {
      throw new OutputFailure(error);
    }
  };
}

/** The same interaction, whose calls reject with what `output` threw, as it is. */
export function withOwnErrors(interaction: Interaction): Interaction {
  const unwrap = (error: unknown): never => {
    throw error instanceof OutputFailure ? error.thrown : error;
  };
  return {
    ...interaction,
    text: (question, options) => interaction.text(question, options).catch(unwrap),
    secret: (question, options) => interaction.secret(question, options).catch(unwrap),
    confirm: (question, options) => interaction.confirm(question, options).catch(unwrap),
    choose: (question, options) => interaction.choose(question, options).catch(unwrap),
    chooseMany: (question, options) => interaction.chooseMany(question, options).catch(unwrap),
    tell: (message, options) => interaction.tell(message, options).catch(unwrap),
    progress: (message, work, options) => interaction.progress(message, work, options).catch(unwrap),
  };
}

/** The answer that a reply amounts to, as one line for the log. */
export function spoken(prompt: Prompt, reply: Answer | undefined): string {
  if (prompt.kind === "secret") return "(secret)";
  if (prompt.kind === "confirm") return (reply ?? prompt.default) ? "yes" : "no";
  if (prompt.kind === "text") {
    const text = String(reply ?? prompt.initial) || (prompt.default ?? "");
    return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, " ");
  }
  const chosen = new Set([reply ?? prompt.default].flat());
  return prompt.choices.flatMap(({ value, label }) => (chosen.has(value) ? [label] : [])).join(", ");
}
