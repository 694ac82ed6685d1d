import { invalid, kindOf } from "../calls/options.js";
import { compile, end } from "./glob-automaton.js";
import { Position } from "./glob-positions.js";
import { parseGlob } from "./glob-syntax.js";

function listOf(globs: unknown, what: string, operation: string): readonly unknown[] {
  if (Array.isArray(globs)) return globs;
  throw invalid(operation, undefined, `${what}, not ${kindOf(globs)}.`);
}

function isNegated(glob: unknown): glob is string {
  return typeof glob === "string" && /^!(?!\()/.test(glob);
}

/** What is left of some globs inside one directory. */
export class Glob {
  readonly #position: Position;

  private constructor(position: Position) {
    this.#position = position;
  }

  static #anyOf(globs: readonly unknown[], operation: string): Glob {
    const states = globs.map((glob) => compile(parseGlob(glob, operation), end));
    const looksAhead = globs.some((glob) => (glob as string).includes("!("));
    return new Glob(Position.start(states, looksAhead));
  }

  static parse(glob: unknown, operation = "files"): Glob {
    return Glob.#anyOf([glob], operation);
  }

  /** The `ignore` option. A glob that ends in "/" is for directories only. */
  static ignoring(globs: unknown, operation: string): Glob | undefined {
    if (globs === undefined) return undefined;
    const list = listOf(globs, "ignore must be an array of globs", operation);
    const whole = (glob: unknown): unknown => (typeof glob === "string" ? glob.replace(/(?<=[^/])\/$/, "/**") : glob);
    return Glob.#anyOf(list.map(whole), operation);
  }

  /** The arguments of `files`. In an array, a glob that starts with "!" is one to ignore. */
  static forListing(globs: unknown, ignore: unknown): { glob: Glob; ignore: Glob | undefined } {
    if (typeof globs === "string") return { glob: Glob.parse(globs), ignore: Glob.ignoring(ignore, "files") };
    const list = listOf(globs, "A glob must be a string, or an array of them", "files");
    const wanted = list.filter((glob) => !isNegated(glob));
    const negated = list.filter(isNegated).map((glob) => glob.slice(1));
    if (negated.length > 0 && (wanted.length === 0 || list.findIndex(isNegated) < wanted.length)) {
      throw invalid(
        "files",
        undefined,
        'Globs that start with "!" only take files away, so they must follow the others.',
      );
    }
    const ignored = ignore === undefined ? [] : listOf(ignore, "ignore must be an array of globs", "files");
    return { glob: Glob.#anyOf(wanted, "files"), ignore: Glob.ignoring([...ignored, ...negated], "files") };
  }

  matches(name: string): boolean {
    return this.#position.after(name).states.includes(end);
  }

  /** Whether it matches the directory itself, or all that could be in it. */
  coversDirectory(name: string): boolean {
    const { states } = this.#position.after(name);
    return states.some(
      (state) => state === end || (state.type === "slash" && state.next.type === "fork" && state.next.matchesAll),
    );
  }

  /** `undefined` if nothing in that folder can match. `**` does not enter a link, which could lead in a circle. */
  inside(name: string, isLink: boolean): Glob | undefined {
    const position = this.#position.after(name).afterSlash(isLink);
    return position.states.length > 0 ? new Glob(position) : undefined;
  }
}
