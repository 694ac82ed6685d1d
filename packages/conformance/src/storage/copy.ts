import { expectEqual, expectFailure } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import { expectKeys, expectStored, present } from "./inspect.js";
import { described, mib, noise, plain } from "./samples.js";

export const copyRules: StorageRules = [
  {
    id: "copy/keeps-everything",
    title: "A copy has the source's bytes, content type and metadata, and leaves the source as it was",
    async check({ storage }) {
      const { version } = await storage.put("a", noise(500), described("source"));
      for (const to of ["new/folder/b", "a/below"]) {
        const result = await storage.copy("a", to);
        await expectStored(storage, to, noise(500), described("source"));
        expectEqual(
          [result.size, result.version],
          [500, present(await storage.head(to), to).version],
          "the result of copy",
        );
      }
      await expectStored(storage, "a", noise(500), described("source"));
      expectEqual((await storage.head("a"))?.version, version, "the source's version");
      await expectKeys(storage, ["a", "a/below", "new/folder/b"]);
    },
  },
  {
    id: "copy/replaces-target",
    title: "A copy replaces its target wholly, also one with the same bytes",
    async check({ storage }) {
      await storage.put("a", "short");
      for (const old of ["a longer target", "short"]) {
        await storage.put("b", old, described("target"));
        await expectStored(storage, "b", old);
        await storage.copy("a", "b");
        await expectStored(storage, "b", "short", plain);
      }
    },
  },
  {
    id: "copy/any-target",
    title: "An empty object replaces a full one, and a key may be copied to the name of its own folder",
    async check({ storage }) {
      await storage.put("a/b", "", described("empty"));
      await storage.put("full", "full", described("full"));
      for (const to of ["full", "a", "a/b"]) {
        await storage.copy("a/b", to);
        await expectStored(storage, to, "", described("empty"));
      }
      await expectKeys(storage, ["a", "a/b", "full"]);
    },
  },
  {
    id: "copy/independent",
    title: "After a copy, changing or deleting either object leaves the other alone",
    async check({ storage }) {
      for (const bytes of [noise(5), noise(mib + 5)]) {
        await storage.put("a", bytes, described("source"));
        await storage.copy("a", "b");
        await storage.copy("a", "c");
        await storage.copy("a", "d");
        await storage.put("b", "other", described("other"));
        await storage.delete("c");
        await expectStored(storage, "a", bytes, described("source"));
        await storage.update("a", () => "other", described("other"));
        await storage.delete("a");
        await expectStored(storage, "d", bytes, described("source"));
      }
    },
  },
  {
    id: "copy/missing-source",
    title: "Copying a missing key is not-found, and leaves the target alone",
    async check({ storage }) {
      await storage.put("b", "kept", described("kept"));
      for (const to of ["b", "c", "a"]) await expectFailure(storage.copy("a", to), "not-found");
      await expectStored(storage, "b", "kept", described("kept"));
      await expectKeys(storage, ["b"]);
    },
  },
  {
    id: "copy/onto-itself",
    title: "A copy onto itself loses nothing",
    async check({ storage }) {
      for (const bytes of [noise(5), noise(mib + 5)]) {
        await storage.put("a", bytes, described("kept"));
        const result = await storage.copy("a", "a");
        await expectStored(storage, "a", bytes, described("kept"));
        expectEqual([result.size, result.version], [bytes.length, (await storage.head("a"))?.version]);
      }
    },
  },
];
