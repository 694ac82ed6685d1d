import { behavesLike, storageRole } from "@portwise/conformance";
import { describe, it } from "vitest";
import { deleteDatabase, newName } from "../../test/raw.js";
import { indexedDbStorage } from "./index.js";

behavesLike(
  storageRole,
  {
    name: "indexedDbStorage",
    setUp() {
      const name = newName();
      const connect = () => indexedDbStorage({ name });
      return { storage: connect(), connect, tearDown: () => deleteDatabase(name) };
    },
  },
  { describe, it },
);
