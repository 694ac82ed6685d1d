import { isPortError, type PutOptions, type Storage } from "@portwise/ports";
import { afterHops, forEach, nextTurn } from "../checks/collect.js";
import { violation } from "../checks/expect.js";
import { type Event, isLinearizable } from "../model/linearizable.js";
import { anotherClient, type StorageRules } from "./fixture.js";

// A key's state is the text that it holds. Each write has a text of its own, also kept in its metadata.
const missing = "missing";

interface Outcome extends Pick<Event<string>, "step"> {
  readonly said: string;
}

interface Turn {
  readonly client: Storage;
  readonly key: string;
  readonly text: string;
  /** The last write of the key that any caller knows of. */
  readonly known: Map<string, { text: string; version: string }>;
}

const saw = (call: string, text: string): Outcome => ({
  said: `${call} → ${text}`,
  step: (state) => (state === text ? state : undefined),
});

async function write(
  { client, key, text, known }: Turn,
  call: string,
  options: PutOptions,
  required?: string,
): Promise<Outcome> {
  try {
    const { version } = await client.put(key, text, { ...options, metadata: { text } });
    known.set(key, { text, version });
    return { said: `${call} → done`, step: (state) => (state === (required ?? state) ? text : undefined) };
  } catch (error) {
    if (required === undefined || !isPortError(error, "conflict")) throw error;
    return { said: `${call} → conflict`, step: (state) => (state === required ? undefined : state) };
  }
}

const get = async ({ client, key }: Turn): Promise<Outcome> => saw("get", (await client.get(key))?.text() ?? missing);
const ifAbsent = (turn: Turn): Promise<Outcome> =>
  write(turn, `put ${turn.text} if absent`, { ifAbsent: true }, missing);

function ifVersion(turn: Turn): Promise<Outcome> {
  const last = turn.known.get(turn.key);
  return last
    ? write(turn, `put ${turn.text} if still ${last.text}`, { ifVersion: last.version }, last.text)
    : ifAbsent(turn);
}

type Move = (turn: Turn) => Promise<Outcome>;

const head: Move = async ({ client, key }) => saw("head", (await client.head(key))?.metadata.text ?? missing);
const put: Move = (turn) => write(turn, `put ${turn.text}`, {});

const remove: Move = async ({ client, key }) => {
  await client.delete(key);
  return { said: "delete → done", step: () => missing };
};

const update: Move = async ({ client, key, text }) => {
  let before = missing;
  const change: Parameters<Storage["update"]>[1] = (current) => {
    before = current?.text() ?? missing;
    return text;
  };
  await client.update(key, change, { metadata: { text } });
  return { said: `update from ${before} to ${text} → done`, step: (state) => (state === before ? text : undefined) };
};

// The calls that each round draws from. A race between two kinds of call is rare unless they have a round to themselves.
const rounds: readonly (readonly Move[])[] = [
  [ifVersion],
  [ifAbsent, ifAbsent, remove],
  [ifVersion, put, get],
  [ifVersion, ifAbsent, remove, head],
  [update, update, put, remove],
  [put, remove, get, head],
  [get, head, put, ifAbsent, ifVersion, remove, update],
];
const callers = 4;
const callsEach = 10;

async function checkHistories(clients: readonly Storage[], random: () => number): Promise<void> {
  const below = (count: number): number => Math.floor(random() * count);
  for (const [round, moves] of rounds.entries()) {
    const keys = [`${round}/a`, `${round}/b`];
    const known: Turn["known"] = new Map();
    const events: (Event<string> & { key: string; said: string })[] = [];
    let tick = 0;
    const play = async (caller: number, key: string, move: Move): Promise<void> => {
      const start = ++tick;
      const { said, step } = await move({
        client: clients[caller % clients.length] as Storage,
        key,
        text: `v${start}`,
        known,
      });
      events.push({ key, start, end: ++tick, step, said: `caller ${caller}: ${said}` });
    };
    // Drawn beforehand, so that the seed gives the same programs whatever the timing.
    const programs = Array.from({ length: callers }, () =>
      Array.from({ length: callsEach }, () => ({
        key: keys[below(3) >> 1] as string,
        move: moves[below(moves.length)] ?? get,
        pause: below(2) * below(12),
      })),
    );
    await forEach(programs.entries(), async ([caller, program]) => {
      for (const { key, move, pause } of program) {
        if (pause === 11) await nextTurn();
        await afterHops(pause);
        await play(caller, key, move);
      }
    });
    for (const key of keys) {
      await play(0, key, get);
      const history = events.filter((event) => event.key === key).sort((a, b) => a.start - b.start);
      if (isLinearizable(history, missing)) continue;
      const lines = history.map(({ start, end, said }) => `\n  [${start}–${end}] ${said}`).join("");
      throw violation(`some order of the calls on "${key}" that explains their answers`, `none does:${lines}`);
    }
  }
}

export const historyRules: StorageRules = [
  {
    id: "histories/one-client",
    title: "Random concurrent calls on a few keys are linearizable",
    check: ({ storage }, { random }) => checkHistories([storage], random),
  },
  {
    id: "histories/several-clients",
    title: "Random concurrent calls from several clients are linearizable",
    async check(fixture, context) {
      await checkHistories(
        [fixture.storage, await anotherClient(fixture, context), await anotherClient(fixture, context)],
        context.random,
      );
    },
  },
];
