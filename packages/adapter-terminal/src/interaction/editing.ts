import type { Key } from "node:readline";

/** A field's text, on each side of its cursor. */
export interface Line {
  readonly before: string;
  readonly after: string;
}

// Only this much is looked at, so that a key costs the same in a field of any length.
const reach = 256;
let segmenter: Intl.Segmenter | undefined;

function characters(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The first character as a reader counts them, with its accents. */
export const firstCharacter = (text: string): string => characters(text.slice(0, reach))[0] ?? "";

/** How far a key reaches from the cursor, to the left if negative, and whether it erases what it passes. */
function reachOf({ before, after }: Line, chord: string): [distance: number, erases: boolean] | undefined {
  const near = before.slice(-reach);
  const back = (): number => -(characters(near).at(-1) ?? "").length;
  const wordBack = (): number => near.search(/\S*\s*$/) - near.length;
  const wordOn = (): number => /^\s*\S*/.exec(after)?.[0].length ?? 0;
  switch (chord) {
    case "left":
    case "ctrl-b":
      return [back(), false];
    case "right":
    case "ctrl-f":
      return [firstCharacter(after).length, false];
    case "ctrl-left":
    case "meta-left":
    case "meta-b":
      return [wordBack(), false];
    case "ctrl-right":
    case "meta-right":
    case "meta-f":
      return [wordOn(), false];
    case "home":
    case "ctrl-a":
      return [-before.length, false];
    case "end":
    case "ctrl-e":
      return [after.length, false];
    case "backspace":
      return [back(), true];
    case "delete":
    case "ctrl-d":
      return [firstCharacter(after).length, true];
    case "ctrl-w":
    case "meta-backspace":
      return [wordBack(), true];
    case "ctrl-u":
      return [-before.length, true];
    case "ctrl-k":
      return [after.length, true];
    default:
      return undefined;
  }
}

/** The line after a key. Readline's own editing puts a paste at the end on Node 20, and cannot erase with TERM=dumb. */
export function edited(line: Line, typed: string | undefined, key: Key): Line {
  const { before, after } = line;
  // A tab is kept, for the front to refuse. Dropping it would change a pasted secret unseen.
  if (typed === "\t" || (typed && typed >= " " && typed !== "\u007f")) return { before: before + typed, after };
  const [distance, erases] = reachOf(line, `${key.ctrl ? "ctrl-" : key.meta ? "meta-" : ""}${key.name}`) ?? [0, false];
  if (distance < 0)
    return { before: before.slice(0, distance), after: erases ? after : before.slice(distance) + after };
  return { before: erases ? before : before + after.slice(0, distance), after: after.slice(distance) };
}
