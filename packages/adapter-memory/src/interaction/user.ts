import { type Answer, callError, type Prompt } from "@portwise/ports";

export type Move =
  | { readonly kind: "answer"; readonly answer: Answer | undefined }
  | { readonly kind: "cancel" }
  | { readonly kind: "hold"; readonly onShown: (prompt: Prompt) => void };

/** Plays the moves that a test has lined up for each question. */
export class SimulatedUser {
  readonly #moves = new Map<string, Move[]>();
  #wake: (() => void) | undefined;

  plan(id: string, move: Move): void {
    const moves = this.#moves.get(id) ?? [];
    this.#moves.set(id, moves);
    moves.push(move);
    this.#wake?.();
  }

  async reply(prompt: Prompt, signal: AbortSignal): Promise<Answer | undefined> {
    const { kind, id, problem } = prompt;
    for (let held = false; ; ) {
      signal.throwIfAborted();
      const move = this.#moves.get(id)?.shift();
      if (move?.kind === "answer") return move.answer;
      if (move?.kind === "cancel") throw callError("cancelled", kind, id, { detail: "The user backed out." });
      if (move) {
        held = true;
        move.onShown(prompt);
      } else if (held) {
        await this.#nextPlan(signal);
      } else if (problem === undefined) {
        const detail = `No answer is lined up. Call simulate.answer(${JSON.stringify(id)}, …) first.`;
        throw callError("not-found", kind, id, { detail });
      } else {
        const detail = `The answer was refused, and no other is lined up: ${problem}`;
        throw callError("invalid-argument", kind, id, { detail });
      }
    }
  }

  #nextPlan(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        signal.removeEventListener("abort", wake);
        this.#wake = undefined;
        resolve();
      };
      this.#wake = wake;
      signal.addEventListener("abort", wake);
    });
  }
}
