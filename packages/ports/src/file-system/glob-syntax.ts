import { invalid, kindOf } from "../calls/options.js";

export type GlobToken =
  | { readonly type: "slash" }
  | { readonly type: "character"; readonly test: (character: string) => boolean }
  /** `deep` is a `**` at the start of a segment. */
  | { readonly type: "star"; readonly deep: boolean }
  | { readonly type: "choice"; readonly options: readonly (readonly GlobToken[])[] };

const maxGlobLength = 65_536;
const maxNesting = 64;

function literal(expected: string): GlobToken {
  return { type: "character", test: (character) => character === expected };
}

export function parseGlob(glob: unknown): GlobToken[] {
  const refuse = (problem: string): never => {
    throw invalid("files", glob, problem);
  };
  if (typeof glob !== "string") return refuse(`A glob must be a string, not ${kindOf(glob)}.`);
  if (glob.length > maxGlobLength) refuse(`A glob has at most ${maxGlobLength} characters.`);
  if (glob.startsWith("!")) refuse("A glob cannot be negated. Filter the results, or write \\! for the character.");
  const relative = glob.replace(/^(?:\.\/)+/, "");
  if (/(?:^|\/)\.{0,2}(?:\/|$)/.test(relative)) {
    refuse('A glob names files below its directory, so no segment may be empty, "." or "..".');
  }
  const characters = Array.from(relative);
  let at = 0;

  function plain(unfinished: string): string {
    if (characters[at] === "\\") at++;
    return (
      characters[at++] ?? refuse(`It ends inside ${unfinished}. Put \\ before a character that is meant as it is.`)
    );
  }

  function characterClass(): GlobToken {
    const negated = characters[at] === "!" || characters[at] === "^";
    if (negated) at++;
    const ranges: [low: number, high: number][] = [];
    do {
      if (characters[at] === "[" && characters[at + 1] === ":") refuse("Named classes are not known. List a range.");
      const low = plain("a [class]").codePointAt(0) as number;
      const spans = characters[at] === "-" && characters[at + 1] !== "]";
      if (spans) at++;
      const high = spans ? (plain("a [class]").codePointAt(0) as number) : low;
      if (high < low) refuse("A range in a class runs backwards.");
      ranges.push([low, high]);
    } while (characters[at] !== "]");
    at++;
    const test = (character: string): boolean => {
      const code = character.codePointAt(0) as number;
      return ranges.some(([low, high]) => low <= code && code <= high) !== negated;
    };
    return { type: "character", test };
  }

  function braces(depth: number, startsSegment: boolean): GlobToken {
    if (depth > maxNesting) refuse(`Braces nest at most ${maxNesting} deep.`);
    const options: GlobToken[][] = [];
    do options.push(sequence(depth, startsSegment));
    while (characters[at++] === ",");
    if (characters[at - 1] !== "}") refuse("A { is never closed. Write \\{ for the character.");
    // As in a shell, braces without a comma stand for themselves, which suits names such as {{name}}.txt.
    return {
      type: "choice",
      options: options.length > 1 ? options : [[literal("{"), ...options.flat(), literal("}")]],
    };
  }

  function sequence(depth: number, startsSegment: boolean): GlobToken[] {
    const tokens: GlobToken[] = [];
    while (at < characters.length && !(depth > 0 && (characters[at] === "," || characters[at] === "}"))) {
      const starts = tokens.length === 0 ? startsSegment : tokens.at(-1)?.type === "slash";
      const start = at;
      const character = characters[at++];
      if (character === "*") {
        while (characters[at] === "*") at++;
        tokens.push({ type: "star", deep: starts && at - start === 2 });
      } else if (character === "/") tokens.push({ type: "slash" });
      else if (character === "?") tokens.push({ type: "character", test: () => true });
      else if (character === "[") tokens.push(characterClass());
      else if (character === "{") tokens.push(braces(depth + 1, starts));
      else {
        at = start;
        tokens.push(literal(plain("an escape")));
      }
    }
    return tokens;
  }

  return sequence(0, true);
}
