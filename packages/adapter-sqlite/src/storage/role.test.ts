import { join } from "node:path";
import { behavesLike, storageRole } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";
import { describe, it } from "vitest";
import { sqliteStorage } from "./index.js";

behavesLike(
  storageRole,
  {
    name: "sqliteStorage",
    async setUp() {
      const folder = await scratchFolder();
      const connect = () => sqliteStorage({ path: join(folder.path, "store.db") });
      return { storage: connect(), connect, tearDown: folder.remove };
    },
  },
  { describe, it },
);
