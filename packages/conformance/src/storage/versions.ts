import type { WriteResult } from "@portwise/ports";
import { expectEqual, expectThat } from "../checks/expect.js";
import { show } from "../checks/show.js";
import type { StorageRules } from "./fixture.js";
import { putEach } from "./inspect.js";
import { described, inChunks, kib, mib, noise, utf8 } from "./samples.js";

/** Takes the results of writes that each had different bytes. */
export function expectDistinctVersions(results: readonly WriteResult[]): void {
  const versions = results.map((result) => result.version);
  const repeated = versions.find((version, n) => versions.indexOf(version) !== n);
  expectThat(
    repeated === undefined,
    `different bytes get different versions, but ${show(repeated)} came twice`,
    versions,
  );
}

export const versionRules: StorageRules = [
  {
    id: "versions/fast-writes",
    title: "Each write of new bytes gets a new version, however fast writes of one size follow one another",
    async check({ storage }) {
      const results: WriteResult[] = [];
      for (let n = 10; n < 50; n++) results.push(await storage.put("a", `${n}`));
      // Pairs on which sums and the usual quick hashes collide.
      for (const text of ["Aa", "BB", "ab", "ba", "plumless", "buckeroo", "\u0000", "\u0000\u0000", ""])
        results.push(await storage.put("a", text));
      for (const byte of [0xfe, 0xff]) results.push(await storage.put("a", Uint8Array.of(byte)));
      results.push(...(await Promise.all(Array.from({ length: 8 }, (_, n) => storage.put("a", `${50 + n}`)))));
      expectDistinctVersions(results);
    },
  },
  {
    id: "versions/any-byte",
    title: "Changing any one byte of a large object changes the version",
    async check({ storage }) {
      const bytes = noise(mib + 100 * kib);
      const results = [await storage.put("a", bytes)];
      for (const at of [0, 77_777, mib + 1, bytes.length - 1]) {
        bytes[at] = (bytes[at] as number) ^ 1;
        results.push(await storage.put("a", bytes));
      }
      expectDistinctVersions(results);
    },
  },
  {
    id: "versions/every-write",
    title: "Streams, conditional puts, updates and copies all give new bytes a new version",
    async check({ storage }) {
      await putEach(storage, ["x", "y"]);
      const results = [await storage.put("a", "0"), await storage.copy("x", "a"), await storage.copy("y", "a")];
      for (const text of ["1", "2"]) results.push(await storage.put("a", inChunks(utf8(text), 1)));
      for (const text of ["3", "4"]) results.push(await storage.update("a", () => text));
      for (const text of ["5", "6"]) results.push(await storage.put("a", text, { ifVersion: results.at(-1)?.version }));
      expectDistinctVersions(results);
    },
  },
  {
    id: "versions/after-delete",
    title: "A key that was deleted never gives an old version to new bytes",
    async check({ storage }) {
      const results: WriteResult[] = [];
      for (let n = 0; n < 8; n++) {
        results.push(await storage.put("a", `${n}`, { ifAbsent: n % 4 > 1 }));
        await (n % 2 === 0 ? storage.delete("a") : storage.deletePrefix(""));
      }
      expectDistinctVersions(results);
    },
  },
  {
    id: "versions/stable",
    title: "A version stays while its key is only read, and while other keys change",
    async check({ storage }) {
      const { version } = await storage.put("a", "kept", described("kept"));
      await storage.get("a");
      await putEach(storage, ["A", "a/b", "b"]);
      await storage.copy("a", "c");
      await storage.deletePrefix("a/");
      expectEqual((await storage.head("a"))?.version, version);
      await storage.put("a", "new", { ifVersion: version });
    },
  },
];
