import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { promisify } from "node:util";
import { open } from "lmdb";
import { lmdbStorage } from "portwise-adapter-lmdb";

const scratch = await mkdtemp(join(tmpdir(), "lmdb-storage-"));
after(() => rm(scratch, { recursive: true, force: true }));

void describe("what only this adapter owes", () => {
  void it("checks its options at once, and opens nothing until it is used", async () => {
    assert.throws(() => lmdbStorage({}), { code: "invalid-argument" });
    const path = join(scratch, "unused");
    await lmdbStorage({ path }).close();
    assert.equal(existsSync(path), false);
  });

  void it("refuses a store of a newer format", async () => {
    const path = join(scratch, "newer");
    const newer = open({ path, encoding: "json" });
    await newer.put("format", 2);
    await newer.close();
    const storage = lmdbStorage({ path });
    await assert.rejects(storage.put("a", "text"), { code: "unsupported" });
    await storage.close();
  });

  void it("loses no update between two processes", async () => {
    const path = join(scratch, "shared");
    const program = `
      import { lmdbStorage } from "portwise-adapter-lmdb";
      const storage = lmdbStorage({ path: process.argv[1] });
      for (let i = 0; i < 50; i++) await storage.update("count", (old) => String(Number(old?.text() ?? 0) + 1));
      await storage.close();`;
    const count = () => promisify(execFile)(process.execPath, ["--input-type=module", "-e", program, path]);
    await Promise.all([count(), count()]);
    const storage = lmdbStorage({ path });
    assert.equal((await storage.get("count")).text(), "100");
    await storage.close();
  });
});
