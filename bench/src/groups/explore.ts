import { explore, type World } from "@portwise/adapter-memory";
import { race } from "../measuring/race.js";
import type { Session } from "../measuring/session.js";

const runs = 100;

/** Two clients at once make five calls each. */
async function scenario({ storage }: World): Promise<void> {
  const client = async (name: string): Promise<void> => {
    await storage.put(name, name);
    await storage.copy(name, `${name}-copy`);
    await storage.delete(name);
    await storage.put("last", name);
    if ((await storage.get(`${name}-copy`))?.text() !== name) throw new Error("The copy was lost.");
  };
  await Promise.all([client("a"), client("b")]);
}

export default async function exploring(session: Session): Promise<void> {
  let seed = 0;
  const step = async (): Promise<void> => {
    let finished = 0;
    const counted = async (world: World): Promise<void> => {
      await scenario(world);
      finished++;
    };
    await explore(counted, { runs, seed: ++seed });
    if (finished < runs) throw new Error(`explore finished ${finished} runs, not ${runs}.`);
  };
  for (const { samples } of await race([{ name: "explore", step }], 1, session.timing)) {
    const work = "a scenario of ten calls";
    session.figure({ work, unit: "runs a second", samples: samples.map((rate) => rate * runs), atLeast: 1000 });
  }
}
