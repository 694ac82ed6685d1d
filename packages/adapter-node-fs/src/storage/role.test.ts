import { behavesLike, storageRole } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";
import { describe, it } from "vitest";
import { fsStorage } from "./index.js";

behavesLike(
  storageRole,
  {
    name: "fsStorage",
    async setUp() {
      const { path, remove } = await scratchFolder();
      const connect = () => fsStorage({ root: path });
      return { storage: connect(), connect, tearDown: remove };
    },
  },
  { describe, it },
);
