import type { GlobToken } from "./glob-syntax.js";

// A glob becomes an automaton whose states are all followed at once. Nothing backtracks and no brace is expanded,
// so a name costs at most its length times the glob's. With `!(…)` it is that times the name's length again.

export type State =
  | { readonly type: "end" }
  /** `matchesAll` marks a `**` that ends its glob. */
  | { readonly type: "fork"; readonly next: State[]; matchesAll?: true }
  | { readonly type: "character"; readonly test: (character: string) => boolean; readonly next: State }
  /** `deep` is a step of `**`. */
  | { readonly type: "slash"; readonly deep: boolean; readonly next: State }
  /** Leads on only where `excluded` does not match what follows in the name. */
  | { readonly type: "unless"; readonly excluded: State; readonly next: State };

type Fork = Extract<State, { type: "fork" }>;

export const end: State = { type: "end" };
const anyCharacter = (): boolean => true;

function anyName(next: State): Fork {
  const loop: Fork = { type: "fork", next: [next] };
  loop.next.push({ type: "character", test: anyCharacter, next: loop });
  return loop;
}

function anyFolders(next: State): Fork {
  const loop: Fork = { type: "fork", next: [next] };
  loop.next.push(anyName({ type: "slash", deep: true, next: loop }));
  return loop;
}

function compileToken(token: GlobToken, next: State): State {
  if (token.type === "slash") return { type: "slash", deep: false, next };
  if (token.type === "character") return { type: "character", test: token.test, next };
  if (token.type === "choice") return { type: "fork", next: token.options.map((option) => compile(option, next)) };
  if (token.type === "repeat") {
    const again: Fork = { type: "fork", next: [next] };
    const once = compileToken(token.item, again);
    again.next.push(once);
    return token.atLeastOnce ? once : again;
  }
  if (token.type === "not") {
    return { type: "unless", excluded: compile(token.excluded, token.whole ? end : anyName(end)), next: anyName(next) };
  }
  if (token.deep && next.type === "slash") return Object.assign(anyFolders(next.next), endsInStar(next.next));
  if (token.deep && next === end) return Object.assign(anyFolders(anyName(end)), { matchesAll: true as const });
  return anyName(next);
}

/** `**` followed by a last `/*` matches as much as `**` alone. */
function endsInStar(state: State): { matchesAll?: true } {
  if (state.type !== "fork" || state.next.length !== 2) return {};
  const [after, step] = state.next;
  return after === end && step?.type === "character" && step.test === anyCharacter ? { matchesAll: true } : {};
}

export function compile(tokens: readonly GlobToken[], after: State): State {
  return tokens.reduceRight<State>((next, token) => compileToken(token, next), after);
}

/** Runs automata over one name. */
export class NameMatcher {
  readonly #characters: readonly string[];
  /** For each `!(…)` and position, whether it excludes the name. This is what keeps nesting from being exponential. */
  #exclusions: Map<State, boolean[]> | undefined;

  constructor(name: string) {
    this.#characters = Array.from(name);
  }

  /** The states that the name leads to, from position `start` on. */
  run(from: readonly State[], start = 0): State[] {
    let states = this.#reachable(from, start);
    for (let at = start; at < this.#characters.length && states.length > 0; at++) {
      const character = this.#characters[at] as string;
      const next: State[] = [];
      for (const state of states) if (state.type === "character" && state.test(character)) next.push(state.next);
      states = this.#reachable(next, at + 1);
    }
    return states;
  }

  #reachable(states: readonly State[], at: number): State[] {
    const seen = new Set(states);
    const waiting: State[] = [];
    for (const state of seen) {
      if (state.type === "fork") for (const next of state.next) seen.add(next);
      else if (state.type !== "unless") waiting.push(state);
      else if (!this.#excludes(state.excluded, at)) seen.add(state.next);
    }
    return waiting;
  }

  #excludes(excluded: State, at: number): boolean {
    this.#exclusions ??= new Map();
    const known = this.#exclusions.get(excluded) ?? [];
    this.#exclusions.set(excluded, known);
    return (known[at] ??= this.run([excluded], at).includes(end));
  }
}
