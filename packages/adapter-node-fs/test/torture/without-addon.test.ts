import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installedProgram } from "@portwise/rigs/installations";
import { type Runtime, startProcess, testFolder } from "@portwise/rigs/torture/children";
import { testFullDisk } from "@portwise/rigs/torture/full-disk";
import { testKills } from "@portwise/rigs/torture/kills";
import { testLoad } from "@portwise/rigs/torture/load";
import { scaled } from "@portwise/rigs/torture/scale";
import type { LocalAdapter } from "@portwise/rigs/torture/store";
import { describe, expect, it } from "vitest";
import { freshStore, markForSocketLocks } from "../stores.js";
import { module, open } from "./processes/store.js";

const withoutAddon: Runtime = [process.execPath, "--no-addons"];

/** This process has the addon, so a store that it is first to open is marked as the other processes would mark it. */
function adapterOn(runtime: Runtime): LocalAdapter {
  return {
    module,
    runtime,
    open(store) {
      if (!existsSync(join(store.folder, ".portwise/format"))) markForSocketLocks(store.folder);
      return open(store);
    },
  };
}

describe("without the addon", () => {
  testKills(adapterOn(withoutAddon));
  testLoad(adapterOn(withoutAddon));
  if (scaled(true, false)) testFullDisk(adapterOn(withoutAddon));

  const rounds = scaled(30, 1);
  it(`loses no increment while ${rounds} stores change their locks under writers that have the addon`, async () => {
    const increments = 25;
    for (let round = 0; round < rounds; round++) {
      const store = { module, folder: await testFolder(), durability: round % 2 ? "strict" : "relaxed" } as const;
      const runtimes: Runtime[] = [[process.execPath], withoutAddon, [process.execPath], withoutAddon];
      // On a slow machine, the writers that have the addon may not pause for as long as the others wait.
      const orders = { store, increments, retryOn: "Try again when it pauses" };
      const counters = runtimes.map((runtime) => startProcess<number>("counter", orders, [], runtime));
      await Promise.all(counters.map(({ heard }) => heard(1)));
      for (const [index, { child, heard }] of counters.entries()) {
        child.stdin.end();
        // In two rounds of three, the store is in use under kernel locks before the others start.
        if (index === 0 && round % 3 < 2) await heard(2);
      }
      expect(await Promise.all(counters.map(({ ended }) => ended))).toEqual([0, 0, 0, 0]);
      const written = counters.flatMap(({ messages }) => messages.slice(1)).sort((a, b) => a - b);
      expect(written).toEqual(Array.from({ length: 4 * increments }, (_, index) => index + 1));
    }
  });
});

// The short run downloads nothing.
if (scaled(true, false)) {
  const deno = await installedProgram("deno", 2, AbortSignal.timeout(600_000));
  describe("on Deno", () => {
    const adapter = adapterOn([deno, "run", "--allow-all", "--no-lock", "--node-modules-dir=manual"]);
    testKills(adapter);
    testLoad(adapter);

    it("needs no permission for the folder above a new root, and names one that it lacks", async () => {
      const { outside } = await freshStore();
      const program = `
        import { fsStorage } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url))};
        console.log(await fsStorage({ root: "new" }).put("k", "v").then(() => "written", (error) => error.code));`;
      writeFileSync(join(outside, "put.mjs"), program);
      const putWith = (...permissions: string[]) => {
        const flags = [
          "--no-prompt",
          "--no-lock",
          "--node-modules-dir=manual",
          "--allow-net",
          "--allow-sys",
          ...permissions,
        ];
        return spawnSync(deno, ["run", ...flags, "put.mjs"], { cwd: outside, encoding: "utf8" });
      };
      expect(putWith("--allow-read=new")).toMatchObject({ stdout: "permission-denied\n" });
      expect(putWith("--allow-read=new", "--allow-write=new")).toMatchObject({ stdout: "written\n" });
    });

    it("needs only permission to read, to list a store and to miss a key", async () => {
      const { outside, storage } = await freshStore();
      await storage.put("k", "v");
      const program = `
        import { fsStorage } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url))};
        const storage = fsStorage({ root: "root" });
        console.log(await Array.fromAsync(storage.keys()), await storage.get("missing"));`;
      writeFileSync(join(outside, "read.mjs"), program);
      const flags = ["--no-prompt", "--no-lock", "--node-modules-dir=manual", "--allow-read=root"];
      const env = { ...process.env, NO_COLOR: "1" };
      const result = spawnSync(deno, ["run", ...flags, "read.mjs"], { cwd: outside, encoding: "utf8", env });
      expect(result).toMatchObject({ stdout: '[ "k" ] undefined\n' });
    });
  });
}
