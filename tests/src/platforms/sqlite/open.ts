import { join } from "node:path";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import { scratchFolder } from "@portwise/rigs/scratch";
import type { OpenedPlatform } from "../platform.js";

export default function open(): OpenedPlatform {
  return {
    storage: {
      name: "sqliteStorage",
      async setUp() {
        const folder = await scratchFolder();
        const connect = () => sqliteStorage({ path: join(folder.path, "store.db") });
        return { storage: connect(), connect, tearDown: folder.remove };
      },
    },
  };
}
