/**
 * One chain of calls that follow from one another. Nothing marks which task a plain promise belongs to, so
 * the first call made in answer to a step is taken to continue its strand, and any others to begin new ones.
 */
export interface Strand {
  readonly number: number;
  priority: number;
}

/** Chooses which waiting step goes next. */
export interface Strategy {
  /** Called as a strand begins to wait, to set its priority. The highest goes first. */
  rank(strand: Strand, isNew: boolean): void;
  /** Choose evenly among all that wait, whatever their priorities. */
  readonly uniform: boolean;
}

// A strand that polls for another's work would otherwise keep its lead for good.
const longestLead = 400;

/**
 * Each run draws one strategy. Even picks find the common orders, but almost never let one strand run far ahead
 * of another. Lasting random priorities with a few demotions do (Burckhardt and others' PCT), and so does a
 * fresh priority for each step (Yuan and others' partial order sampling).
 */
export function drawStrategy(random: () => number): Strategy {
  const kind = Math.floor(random() * 8);
  if (kind < 3) return { uniform: kind === 0, rank: (strand) => void (strand.priority = random()) };
  // The length of a run is not known beforehand, so the rate of demotions varies widely between runs.
  const demotionRate = [0, 1 / 4, 1 / 12, 1 / 36, 1 / 108][kind - 3] as number;
  let lowest = 0;
  let steps = 0;
  return {
    uniform: false,
    rank(strand, isNew) {
      if (isNew) strand.priority = lowest + random() * (1 - lowest);
      else if (random() < demotionRate || ++steps % longestLead === 0) strand.priority = --lowest;
    },
  };
}
