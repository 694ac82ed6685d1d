import { invalid, kindOf } from "../calls/options.js";
import type { Answer, Prompt } from "./driver.js";
import { asOneLine, isOneLine, legible, maxTextLength } from "./legible.js";
import { amongChoices, type CheckedQuestion } from "./questions.js";

export type Verdict = { readonly answer: Answer } | { readonly problem: string };

const notAccepted = "That answer was not accepted.";

function fitted(prompt: Prompt, reply: Answer | undefined): Verdict {
  const answer = reply ?? (prompt.kind === "text" ? prompt.initial : prompt.default);
  switch (prompt.kind) {
    case "text":
    case "secret": {
      const text = answer === undefined || answer === "" ? (prompt.default ?? "") : answer;
      if (typeof text !== "string" || !isOneLine(text)) return { problem: "Answer with one line of plain text." };
      return text.length > maxTextLength ? { problem: `Use at most ${maxTextLength} characters.` } : { answer: text };
    }
    case "confirm":
      return typeof answer === "boolean" ? { answer } : { problem: "Answer yes or no." };
    case "choose": {
      const chosen = prompt.choices.find(({ value }) => value === answer);
      return chosen ? { answer: chosen.value } : { problem: "Pick one of the choices." };
    }
    case "chooseMany": {
      const chosen = amongChoices(answer, prompt.choices);
      return chosen ? { answer: chosen } : { problem: "Pick only from the choices." };
    }
  }
}

/** A secret of a letter or two is inside most sentences, so it counts only as a word of its own. */
function repeats(problem: string, secret: string): boolean {
  const [text, sought] = [problem.toLowerCase(), secret.trim().toLowerCase()];
  if (sought === "") return false;
  if (sought.length < 4 && /^[a-z]+$/.test(sought)) return text.split(/[^a-z]+/).includes(sought);
  return text.includes(sought) || text.includes(JSON.stringify(sought).slice(1, -1));
}

/** The prompt to show after a refusal. It starts from what the user gave, so that their work is not lost. */
export function askedAgain(prompt: Prompt, reply: Answer | undefined, problem: string): Prompt {
  if (prompt.kind === "text" && typeof reply === "string") return { ...prompt, problem, initial: asOneLine(reply) };
  if (prompt.kind !== "chooseMany") return { ...prompt, problem };
  return { ...prompt, problem, default: amongChoices(reply, prompt.choices) ?? prompt.default };
}

/** Applies the default, and then the checks of the question's kind and of its validator. */
export async function judge({ prompt, validate }: CheckedQuestion, reply: Answer | undefined): Promise<Verdict> {
  const verdict = fitted(prompt, reply);
  if (!validate || "problem" in verdict) return verdict;
  const { answer } = verdict;
  const problem: unknown = await validate(typeof answer === "object" ? [...answer] : answer);
  if (problem === undefined) return verdict;
  if (typeof problem !== "string") {
    const detail = `validate must give a problem in words, or undefined to accept, not ${kindOf(problem)}.`;
    throw invalid(prompt.kind, prompt.id, detail);
  }
  const unfit = problem.trim() === "" || (prompt.kind === "secret" && repeats(problem, String(answer)));
  return { problem: unfit ? notAccepted : legible(problem) };
}
