// Engines word their own syntax errors differently, and often give no position, so the text is scanned again here.

/** What is wrong in a JSON text, and where. */
export interface JsonMistake {
  /** A phrase, such as "a trailing comma". */
  readonly problem: string;
  /** An index into the text. */
  readonly offset: number;
}

const whitespace = /[ \t\r\n]*/y;
const literal = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const plainCharacters = /[^"\\\u0000-\u001f]*/y;
const escapeSequence = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Finds the first mistake in a text that `JSON.parse` has refused, in the same words on every runtime. It does not
 * recurse, so any depth of nesting is safe.
 *
 * @example
 * ```ts
 * import { findJsonMistake } from "@portwise/ports";
 *
 * const { problem, offset } = findJsonMistake('{"a": 1,}');
 * console.log(`Found ${problem} at character ${offset}.`);
 * ```
 */
export function findJsonMistake(text: string): JsonMistake {
  /** The closing bracket of each array and object that is open. */
  const closers: string[] = [];
  let offset = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  }

  /** Steps over the character if it comes next, after any whitespace. */
  function take(character: string | undefined): boolean {
    skip(whitespace);
    if (character === undefined || text[offset] !== character) return false;
    offset++;
    return true;
  }

  function skipString(): boolean {
    if (!take('"')) return false;
    do skip(plainCharacters);
    while (skip(escapeSequence));
    if (text[offset] !== '"') return false;
    offset++;
    return true;
  }

  function unexpected(): JsonMistake {
    return { problem: offset < text.length ? "an unexpected character" : "an unexpected end", offset };
  }

  // Each pass reads one value, with its name if it is in an object, and the punctuation after it.
  for (;;) {
    if (closers.at(-1) === "}" && !(skipString() && take(":"))) return unexpected();
    if (take("[") || take("{")) {
      closers.push(text[offset - 1] === "[" ? "]" : "}");
      if (!take(closers.at(-1))) continue;
      closers.pop();
    } else if (!skip(literal) && !skipString()) return unexpected();
    while (take(closers.at(-1))) closers.pop();
    if (closers.length === 0 || !take(",")) return unexpected();
    const comma = offset - 1;
    if (take(closers.at(-1))) return { problem: "a trailing comma", offset: comma };
  }
}
