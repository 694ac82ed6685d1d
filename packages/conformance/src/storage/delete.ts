import { expectEqual } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import { expectKeys, expectLevel, expectListed, expectMissing, expectStored, putEach } from "./inspect.js";
import { described, inUtf8Order, plain } from "./samples.js";

export const deleteRules: StorageRules = [
  {
    id: "delete/removes",
    title: "A deleted key is gone from every read and listing, and deleting it again succeeds",
    async check({ storage }) {
      await storage.delete("never/there");
      await putEach(storage, ["a", "ab", "d/e/f"]);
      await expectStored(storage, "a", "a");
      for (const key of ["a", "a", "d/e/f"]) expectEqual(await storage.delete(key), undefined);
      await expectMissing(storage, "a");
      expectEqual(await storage.getStream("a"), undefined);
      await expectListed(storage, ["ab"]);
      await expectLevel(storage, ["ab"]);
    },
  },
  {
    id: "delete/leaves-nothing",
    title: "Nothing of a deleted object comes back when its key is used again",
    async check({ storage }) {
      for (const remove of ["delete", "deletePrefix"] as const) {
        await storage.put("d/a", "same", described("old"));
        await storage[remove]("d/a");
        await storage.put("d/a", "same", { ifAbsent: true });
        await expectStored(storage, "d/a", "same", plain);
        await storage.put("d/a", "same", described("old"));
        await storage[remove]("d/a");
        await storage.update("d/a", (current) => (current ? "came back" : "fresh"));
        await expectStored(storage, "d/a", "fresh", plain);
        await expectListed(storage, ["d/a"]);
      }
    },
  },
  {
    id: "delete/prefix",
    title: "deletePrefix deletes exactly what list shows for that prefix",
    async check({ storage }) {
      let left = inUtf8Order([
        "a",
        "a/b",
        "a/c/d",
        "a0",
        "ab",
        "ab/c",
        "b/a/b",
        "b/ab",
        "b/b",
        "c\u{1f600}",
        "c\u{10fffd}x",
        "c\uff5e",
        "d",
      ]);
      await putEach(storage, left);
      await storage.put("a/c/e/empty", "");
      await expectStored(storage, "a/b", "a/b");
      left = inUtf8Order([...left, "a/c/e/empty"]);
      for (const prefix of ["none/", "a/", "b/a", "a", "c", ""]) {
        expectEqual(await storage.deletePrefix(prefix), undefined);
        left = left.filter((key) => !key.startsWith(prefix));
        await expectKeys(storage, left);
      }
      await expectMissing(storage, "a/b");
      await expectLevel(storage, []);
      await storage.put("a/b", "again");
      await expectStored(storage, "a/b", "again");
    },
  },
  {
    id: "delete/beside-writes",
    title: "Emptying a folder does not harm a key that is being written into it",
    async check({ storage }) {
      await storage.put("d/e/0", "x");
      for (let n = 0; n < 12; n++) await Promise.all([storage.delete(`d/e/${n}`), storage.put(`d/e/${n + 1}`, "x")]);
      await expectKeys(storage, ["d/e/12"]);
    },
  },
];
