import { behavesLike, storageRole } from "@portwise/conformance";
import { describe, it } from "vitest";
import { memoryStorage } from "./index.js";

behavesLike(
  storageRole,
  {
    name: "memoryStorage",
    setUp() {
      const storage = memoryStorage();
      return { storage, connect: storage.connect };
    },
  },
  { describe, it },
);
