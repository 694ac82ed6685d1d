import { NameMatcher, type State } from "./glob-automaton.js";

// The names of a tree take the same few steps through a glob again and again, so each step is worked out only once.

/** Bounds the memory, counted in states, of a glob that can be in very many positions. */
const maxRemembered = 50_000;

/** The positions that one listing has been in. */
class Memory {
  readonly #numbers = new Map<State, number>();
  readonly #positions = new Map<string, Position>();
  #room: number;

  constructor(room: number) {
    this.#room = room;
  }

  get isFull(): boolean {
    return this.#room <= 0;
  }

  /** The same position whenever the states are the same, for as long as there is room. */
  positionOf(states: readonly State[]): Position {
    if (this.isFull) return new Position(states, this);
    for (const state of states) if (!this.#numbers.has(state)) this.#numbers.set(state, this.#numbers.size);
    const key = states.map((state) => this.#numbers.get(state)).join();
    const position = this.#positions.get(key) ?? new Position(states, this);
    this.#room -= this.#positions.has(key) ? 1 : 1 + states.length;
    this.#positions.set(key, position);
    return position;
  }
}

/** The states that a glob is in after some part of a path. */
export class Position {
  readonly states: readonly State[];
  readonly #memory: Memory;
  /** Where each code point that has been seen here leads. */
  readonly #steps = new Map<number, Position>();
  #inFolder: Position | undefined;
  #inLink: Position | undefined;

  constructor(states: readonly State[], memory: Memory) {
    this.states = states;
    this.#memory = memory;
  }

  /** `!(…)` looks ahead, so its steps depend on the whole name and are not remembered. */
  static start(states: readonly State[], looksAhead: boolean): Position {
    return new Position(states, new Memory(looksAhead ? 0 : maxRemembered));
  }

  after(name: string): Position {
    let position: Position | undefined;
    for (let at = 0; at < name.length; at++) {
      const code = name.codePointAt(at) as number;
      if (code > 0xffff) at++;
      position = (position ?? this).#step(code);
      if (!position) break;
    }
    return position ?? this.#memory.positionOf(new NameMatcher(name).run(this.states));
  }

  afterSlash(isLink: boolean): Position {
    return isLink ? (this.#inLink ??= this.#enter(true)) : (this.#inFolder ??= this.#enter(false));
  }

  /** `undefined` if the step is new, and there is no room for it. */
  #step(code: number): Position | undefined {
    const known = this.#steps.get(code);
    if (known || this.#memory.isFull) return known;
    const next = this.#memory.positionOf(new NameMatcher(String.fromCodePoint(code)).run(this.states));
    this.#steps.set(code, next);
    return next;
  }

  #enter(isLink: boolean): Position {
    return this.#memory.positionOf(
      this.states.flatMap((state) => (state.type === "slash" && !(isLink && state.deep) ? [state.next] : [])),
    );
  }
}
