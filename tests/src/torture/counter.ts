import { type LocalStore, openLocal } from "./local-stores.js";
import { orders, startingSignal, tell } from "./parent.js";

const { store, increments } = orders<{ store: LocalStore; increments: number }>();
const storage = openLocal(store);
await startingSignal();
for (let done = 0; done < increments; done++) {
  let written = 0;
  await storage.update("counter", (current) => {
    written = Number(current?.text() ?? 0) + 1;
    return `${written}`;
  });
  tell(written);
}
await storage.close();
