/** A finished call. `start` and `end` are ticks of one counter that all callers share. */
export interface Event<State> {
  readonly start: number;
  readonly end: number;
  /** The state after the call, or `undefined` if the call could not have answered as it did in this state. */
  step(state: State): State | undefined;
}

/**
 * Whether the calls can be put in one order that explains every answer and respects real time. This is
 * Wing and Gong's search, with dead ends remembered.
 */
export function isLinearizable<State extends string>(events: readonly Event<State>[], initial: State): boolean {
  const deadEnds = new Set<string>();
  const search = (left: readonly Event<State>[], state: State): boolean => {
    if (left.length === 0) return true;
    const position = `${left.map((event) => event.start).join()} ${state}`;
    if (deadEnds.has(position)) return false;
    const firstEnd = Math.min(...left.map((event) => event.end));
    for (const event of left) {
      const next = event.start < firstEnd ? event.step(state) : undefined;
      if (
        next !== undefined &&
        search(
          left.filter((other) => other !== event),
          next,
        )
      )
        return true;
    }
    deadEnds.add(position);
    return false;
  };
  return search(events, initial);
}
