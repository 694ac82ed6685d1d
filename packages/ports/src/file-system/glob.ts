import { type GlobToken, parseGlob } from "./glob-syntax.js";

// A glob becomes an automaton whose states are all followed at once. Nothing backtracks and no brace is
// expanded, so a name costs at most its length times the glob's.

type State =
  | { readonly type: "end" }
  | { readonly type: "fork"; readonly next: State[] }
  | { readonly type: "character"; readonly test: (character: string) => boolean; readonly next: State }
  /** `deep` is a step of `**`. */
  | { readonly type: "slash"; readonly deep: boolean; readonly next: State };

const end: State = { type: "end" };

function anyName(next: State): State {
  const loop: State = { type: "fork", next: [next] };
  loop.next.push({ type: "character", test: () => true, next: loop });
  return loop;
}

function anyFolders(next: State): State {
  const loop: State = { type: "fork", next: [next] };
  loop.next.push(anyName({ type: "slash", deep: true, next: loop }));
  return loop;
}

function compile(tokens: readonly GlobToken[], after: State): State {
  return tokens.reduceRight<State>((next, token) => {
    if (token.type === "slash") return { type: "slash", deep: false, next };
    if (token.type === "character") return { type: "character", test: token.test, next };
    if (token.type === "choice") return { type: "fork", next: token.options.map((option) => compile(option, next)) };
    if (token.deep && next.type === "slash") return anyFolders(next.next);
    return token.deep && next.type === "end" ? anyFolders(anyName(end)) : anyName(next);
  }, after);
}

function reachable(states: readonly State[]): State[] {
  const seen = new Set(states);
  const waiting: State[] = [];
  for (const state of seen) {
    if (state.type !== "fork") waiting.push(state);
    else for (const next of state.next) seen.add(next);
  }
  return waiting;
}

/** What is left of a glob inside one directory. */
export class Glob {
  readonly #states: readonly State[];

  private constructor(states: readonly State[]) {
    this.#states = reachable(states);
  }

  static parse(glob: unknown): Glob {
    return new Glob([compile(parseGlob(glob), end)]);
  }

  matches(name: string): boolean {
    return this.#after(name).includes(end);
  }

  /** `undefined` if nothing in that folder can match. `**` does not enter a link, which could lead in a circle. */
  inside(name: string, isLink: boolean): Glob | undefined {
    const states = this.#after(name).flatMap((state) =>
      state.type === "slash" && !(isLink && state.deep) ? [state.next] : [],
    );
    return states.length > 0 ? new Glob(states) : undefined;
  }

  #after(name: string): readonly State[] {
    let states = this.#states;
    for (const character of name) {
      const next: State[] = [];
      for (const state of states) if (state.type === "character" && state.test(character)) next.push(state.next);
      if (next.length === 0) return next;
      states = reachable(next);
    }
    return states;
  }
}
