import { behavesLike, storageRole } from "@portwise/conformance";
import { scratchPrefix } from "@portwise/rigs/s3";
import { describe, it } from "vitest";
import { useServer } from "../../test/server.js";
import { s3Storage } from "./index.js";

const server = useServer();

behavesLike(
  storageRole,
  {
    name: "s3Storage",
    setUp() {
      const { client, bucket } = server();
      const { prefix } = scratchPrefix(server());
      const connect = () => s3Storage({ client, bucket, prefix });
      return { storage: connect(), connect };
    },
  },
  { describe, it },
);
