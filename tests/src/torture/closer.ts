import { contentOf, streamOf } from "./content.js";
import { type LocalStore, openLocal } from "./local-stores.js";
import { orders, tell } from "./parent.js";

const storage = openLocal(orders<LocalStore>());
await storage.put("large", streamOf(contentOf(1, 6_000_000)));
await storage.put("small", "v");
await storage.getStream("large");
await (await storage.getStream("large"))?.stream.getReader().read();
await storage.list()[Symbol.asyncIterator]().next();
void storage.put("last", streamOf(contentOf(2, 3_000_000)));
await storage.close();
tell("closed");
