import { expectEqual } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";

export const objectRules: StorageRules = [
  {
    id: "objects/round-trip",
    title: "What is put comes back",
    async check({ storage }) {
      await storage.put("a", "hello");
      expectEqual((await storage.get("a"))?.text(), "hello");
    },
  },
];
