import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { storageRole, suite } from "@portwise/conformance";
import { lmdbStorage } from "portwise-adapter-lmdb";

export default suite(storageRole, {
  name: "lmdbStorage",
  async setUp() {
    const path = await mkdtemp(join(tmpdir(), "lmdb-storage-"));
    return {
      storage: lmdbStorage({ path }),
      connect: () => lmdbStorage({ path }),
      tearDown: () => rm(path, { recursive: true, force: true }),
    };
  },
});
