import type { WriteResult } from "@portwise/ports";
import { collect } from "../checks/collect.js";
import { expectEqual, expectFailure } from "../checks/expect.js";
import { expectWholeReads } from "./atomicity.js";
import { expectOneWinner } from "./conditions.js";
import { anotherClient, type StorageRules } from "./fixture.js";
import { drain, expectLevel, expectListed, expectMissing, expectStored, present } from "./inspect.js";
import { awkwardKeys, described, inChunks, inUtf8Order, mib, noise, utf8 } from "./samples.js";
import { expectNoLostUpdate } from "./update.js";
import { expectDistinctVersions } from "./versions.js";

export const clientRules: StorageRules = [
  {
    id: "clients/see-each-other",
    title: "Every read and listing shows another client's finished write at once",
    async check(fixture, context) {
      const clients = [fixture.storage, await anotherClient(fixture, context)];
      for (const [writer = fixture.storage, reader = fixture.storage] of [clients, clients.toReversed()]) {
        await expectMissing(reader, "d/a");
        await expectListed(reader, []);
        await expectLevel(reader, []);
        for (const [text, label] of [
          ["one", "first"],
          ["two", "second"],
          ["two", "third"],
        ] as const) {
          const { version } = await writer.put("d/a", text, described(label));
          await expectStored(reader, "d/a", text, described(label));
          const info = await reader.head("d/a");
          expectEqual([info?.version, info?.metadata.label], [version, label]);
          expectEqual(await drain(present(await reader.getStream("d/a"), "d/a")), utf8(text));
          expectEqual((await reader.get("d/a", { range: { start: 1 } }))?.bytes, utf8(text.slice(1)), "a range");
          expectEqual((await collect(reader.list()))[0]?.version, version, "the version from list");
        }
        await expectListed(reader, ["d/a"]);
        await expectLevel(reader, ["d/"]);
        await writer.delete("d/a");
        await expectMissing(reader, "d/a");
        expectEqual(await reader.getStream("d/a"), undefined);
      }
    },
  },
  {
    id: "clients/act-on-the-latest",
    title: "Conditions, update, copy and deletes act on what another client last wrote",
    async check(fixture, context) {
      const { storage } = fixture;
      const other = await anotherClient(fixture, context);
      const mine = await storage.put("a", "mine");
      await expectStored(storage, "a", "mine");
      await expectMissing(storage, "b");
      const theirs = await other.put("a", "theirs");
      await other.put("b", "theirs");
      await storage.copy("a", "copy");
      await expectStored(other, "copy", "theirs");
      await expectFailure(storage.put("b", "lost", { ifAbsent: true }), "conflict");
      await expectFailure(storage.put("a", "lost", { ifVersion: mine.version }), "conflict");
      await storage.put("a", "mine", { ifVersion: theirs.version });
      await other.put("a", "theirs");
      await storage.put("a", "mine");
      await expectStored(other, "a", "mine");
      await other.put("a", "mine", described("theirs"));
      await storage.update("a", (current) => `${current?.text()}!`);
      await expectStored(other, "a", "mine!", described("theirs"));
      await other.delete("a");
      await storage.put("a", "again", { ifAbsent: true });
      await other.put("c", "unseen");
      await other.put("d/e", "unseen");
      await storage.delete("c");
      await storage.deletePrefix("d/");
      await expectListed(other, ["a", "b", "copy"]);
    },
  },
  {
    id: "clients/versions",
    title: "No two clients give one version to different bytes",
    async check(fixture, context) {
      const results: WriteResult[] = [];
      for (let n = 0; n < 4; n++) {
        const client = await anotherClient(fixture, context);
        results.push(await client.put("a", `a${n}`), await fixture.storage.put("a", `b${n}`));
        if (n % 2 === 1) await client.delete("a");
        await client.close();
      }
      expectDistinctVersions(results);
    },
  },
  {
    id: "clients/one-winner",
    title: "Of conditional puts that race from several clients, exactly one wins",
    async check(fixture, context) {
      const clients = [fixture.storage];
      while (clients.length < 4) clients.push(await anotherClient(fixture, context));
      for (const n of [0, 1, 2, 3]) await expectOneWinner(clients, `${n}`, n === 3);
    },
  },
  {
    id: "clients/update",
    title: "No update is lost between clients",
    async check(fixture, context) {
      const clients = [fixture.storage, await anotherClient(fixture, context), await anotherClient(fixture, context)];
      await expectNoLostUpdate(Array.from({ length: 6 }, () => clients).flat());
    },
  },
  {
    id: "clients/whole-reads",
    title: "Another client's reads are whole while a key is overwritten",
    check: async (fixture, context) => expectWholeReads(fixture.storage, await anotherClient(fixture, context)),
  },
  {
    id: "clients/opening-spares-uploads",
    title: "A client that opens, writes and closes does not harm another's upload",
    async check(fixture, context) {
      const other = await anotherClient(fixture, context);
      const bytes = noise(3 * mib);
      async function* source(): AsyncGenerator<Uint8Array> {
        yield* inChunks(bytes.subarray(0, -1), mib);
        await other.put("b", "b");
        await other.deletePrefix("");
        await other.close();
        yield bytes.slice(-1);
      }
      await fixture.storage.put("d/a", source());
      await expectStored(fixture.storage, "d/a", bytes);
    },
  },
  {
    id: "clients/reopen",
    title: "What a closed client wrote, up to its last call, is there for a new one with the same versions",
    async check(fixture, context) {
      const writer = await anotherClient(fixture, context);
      const keys = awkwardKeys.filter((_, n) => n % 4 === 0);
      await writer.put("gone", "x");
      const writes = Promise.all([
        writer.delete("gone"),
        ...keys.map((key) => writer.put(key, key, described("kept"))),
      ]);
      await Promise.race([writer.close(), writes.then(() => writer.close())]);
      await fixture.storage.close();
      const reader = await anotherClient(fixture, context);
      await expectListed(reader, inUtf8Order(keys));
      const [, ...results] = await writes;
      for (const [n, key] of keys.entries()) {
        await expectStored(reader, key, key, described("kept"));
        expectEqual((await reader.head(key))?.version, results[n]?.version);
      }
    },
  },
];
