import { behavesLike, storageRole } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";
import { describe, it } from "vitest";
import { fsStorage } from "./index.js";

// The conformance run covers "strict", whose fsyncs take several times as long.
behavesLike(
  storageRole,
  {
    name: "fsStorage",
    async setUp() {
      const { path, remove } = await scratchFolder();
      const connect = () => fsStorage({ root: path, durability: "relaxed" });
      return { storage: connect(), connect, tearDown: remove };
    },
  },
  { describe, it },
);
