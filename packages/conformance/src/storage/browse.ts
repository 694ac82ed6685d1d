import { forEach } from "../checks/collect.js";
import type { StorageRules } from "./fixture.js";
import { expectLevel, putEach } from "./inspect.js";
import { keysAfter } from "./samples.js";

const keys = ["a", "a-b/c", "a.txt", "a/1", "a/2", "a/3", "a/d/e/f", "a/d/g", "a0", "b/c/d", "c"];
const top = ["a", "a-b/", "a.txt", "a/", "a0", "b/", "c"];

export const browseRules: StorageRules = [
  {
    id: "browse/one-level",
    title: "browse gives one level's objects and folders in one order, each folder once and by its whole prefix",
    async check({ storage }) {
      await putEach(storage, keys);
      await expectLevel(storage, top);
      await expectLevel(storage, ["a/1", "a/2", "a/3", "a/d/"], { prefix: "a/" });
      await expectLevel(storage, ["a/d/e/", "a/d/g"], { prefix: "a/d/" });
      await expectLevel(storage, ["b/c/"], { prefix: "b/" });
      for (const prefix of ["c/", "none/"]) await expectLevel(storage, [], { prefix });
    },
  },
  {
    id: "browse/prefix-inside-segment",
    title: "browse takes a prefix that ends inside a segment literally",
    async check({ storage }) {
      await putEach(storage, keys);
      await expectLevel(storage, top.slice(0, 5), { prefix: "a" });
      await expectLevel(storage, ["a/d/"], { prefix: "a/d" });
      await expectLevel(storage, ["a-b/"], { prefix: "a-" });
    },
  },
  {
    id: "browse/paging",
    title: "after and limit count a folder as one entry, placed by its key",
    async check({ storage }) {
      await putEach(storage, keys);
      await forEach([...top, "a/1", "b"], async (after) => {
        await expectLevel(storage, keysAfter(top, after), { after });
        await expectLevel(storage, keysAfter(top, after).slice(0, 2), { after, limit: 2 });
      });
      await forEach([0, 1, 4, 5, 100], (limit) => expectLevel(storage, top.slice(0, limit), { limit }));
      await expectLevel(storage, ["a/3", "a/d/"], { prefix: "a/", after: "a/2" });
      await expectLevel(storage, ["a/2"], { prefix: "a/", after: "a/1", limit: 1 });
      await expectLevel(storage, ["a/1", "a/2"], { prefix: "a/", after: "0", limit: 2 });
      await expectLevel(storage, [], { prefix: "a/", after: "b" });
    },
  },
  {
    id: "browse/no-empty-folders",
    title: "A folder shows for exactly as long as a key lies under it",
    async check({ storage }) {
      await putEach(storage, ["a/b/c", "a/b/d", "e/f/g"]);
      await storage.delete("a/b/c");
      await expectLevel(storage, ["a/", "e/"]);
      await storage.delete("a/b/d");
      await expectLevel(storage, ["e/"]);
      await expectLevel(storage, [], { prefix: "a/" });
      await storage.deletePrefix("e/f/");
      await expectLevel(storage, []);
    },
  },
];
