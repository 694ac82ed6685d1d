import { compareUtf8 } from "@portwise/ports";
import { yieldIfDue } from "./time-slice.js";

/** Sorting or merging this many names takes well under a millisecond. */
const namesPerStep = 1024;

/** The names in key order. A long list is merge-sorted in steps, between which the event loop has its turns. */
export async function sortNames(names: string[]): Promise<string[]> {
  if (names.length <= namesPerStep) return names.sort(compareUtf8);
  await yieldIfDue();
  const half = names.length >> 1;
  return merge(await sortNames(names.slice(0, half)), await sortNames(names.slice(half)));
}

async function merge(left: readonly string[], right: readonly string[]): Promise<string[]> {
  const merged: string[] = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length) {
    const takesLeft = compareUtf8(left[l] as string, right[r] as string) <= 0;
    merged.push((takesLeft ? left[l++] : right[r++]) as string);
    if (merged.length % namesPerStep === 0) await yieldIfDue();
  }
  return merged.concat(left.slice(l), right.slice(r));
}

/** The first index whose name has `isReached`, which must then hold for all later names. */
export function firstIndex(names: readonly string[], isReached: (name: string) => boolean): number {
  let [low, high] = [0, names.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isReached(names[middle] as string)) high = middle;
    else low = middle + 1;
  }
  return low;
}
