import { isPortError } from "@portwise/ports";
import { contentOf } from "./content.js";
import { type LocalStore, openLocal } from "./local-stores.js";
import { orders, tell } from "./parent.js";

const { store, sizes } = orders<{ store: LocalStore; sizes: number[] }>();
const storage = openLocal(store);
for (const [serial, size] of sizes.entries()) {
  try {
    await storage.put("key", contentOf(serial, size));
    tell("acknowledged");
  } catch (error) {
    if (!isPortError(error)) throw error;
    tell(error.code);
  }
}
await storage.close();
