import { type BodySource, PortError, type Storage, type StoredObject } from "@portwise/ports";
import { forEach, nextTurn } from "../checks/collect.js";
import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import { descriptionOf, expectKeys, expectStored, present } from "./inspect.js";
import { described, inChunks, mib, noise, plain, utf8 } from "./samples.js";

/** Has each of `clients` add its own number to one key, all at once, and expects every number there once. */
export async function expectNoLostUpdate(clients: readonly Storage[]): Promise<void> {
  const append = ([n, client]: [number, Storage]): Promise<unknown> =>
    client.update("a", async (current) => {
      if (n % 4 === 0) await nextTurn();
      return JSON.stringify([...((current?.json() ?? []) as number[]), n]);
    });
  await forEach(clients.entries(), append, clients.length);
  const numbers = present(await clients[0]?.get("a"), "a").json() as number[];
  expectEqual(
    numbers.toSorted((a, b) => a - b),
    [...clients.keys()],
    "the updates that took effect",
  );
}

export const updateRules: StorageRules = [
  {
    id: "update/reads-then-writes",
    title: "update hands its callback the current object or undefined, once, and stores what comes back",
    async check({ storage }) {
      const seen: (StoredObject | undefined)[] = [];
      const first = await storage.update("a", (current) => `${seen.push(current)}`, described("given"));
      const { lastModified } = present(await storage.head("a"), "a");
      const second = await storage.update("a", async (current) => `${seen.push(current)}\u20ac`);
      expectEqual([seen.length, seen[0]], [2, undefined], "what the callbacks saw");
      const object = present(seen[1], "a");
      expectEqual(
        [object.key, object.bytes, object.size, object.version, descriptionOf(object)],
        ["a", utf8("1"), 1, first.version, described("given")],
      );
      expectThat(
        Math.abs(object.lastModified - lastModified) < 1000,
        `a lastModified of ${lastModified}`,
        object.lastModified,
      );
      await expectStored(storage, "a", "2\u20ac");
      expectEqual([second.size, second.version], [4, (await storage.head("a"))?.version]);
    },
  },
  {
    id: "update/description",
    title: "update keeps the content type and the metadata, each unless it is given a new one",
    async check({ storage }) {
      await storage.update("a", () => "0");
      await expectStored(storage, "a", "0", plain);
      await storage.put("a", "1", described("old"));
      await storage.update("a", () => "2", { contentType: undefined, metadata: undefined });
      await expectStored(storage, "a", "2", described("old"));
      await storage.update("a", () => "3", { contentType: "text/new" });
      await expectStored(storage, "a", "3", { ...described("old"), contentType: "text/new" });
      await storage.update("a", () => "3", { metadata: { fresh: "yes" } });
      await expectStored(storage, "a", "3", { contentType: "text/new", metadata: { fresh: "yes" } });
      await storage.update("a", () => "", { metadata: {} });
      await expectStored(storage, "a", "", { contentType: "text/new", metadata: {} });
      await storage.update("a", () => "", { contentType: plain.contentType });
      await expectStored(storage, "a", "", plain);
    },
  },
  {
    id: "update/any-object",
    title: "update hands over large, binary and marked objects exactly, and keeps their description under a stream",
    async check({ storage }) {
      const bytes = noise(mib + 5);
      await storage.put("a", bytes, described("kept"));
      await storage.update("a", (current) => inChunks(present(current, "a").bytes.subarray(1), mib));
      await expectStored(storage, "a", bytes.slice(1), described("kept"));
      await storage.put("b", "\ufeff1");
      await storage.update("b", (current) => `${current?.text()} ${JSON.stringify(current?.json())}`);
      await expectStored(storage, "b", "\ufeff1 1");
    },
  },
  {
    id: "update/starts-over",
    title: "update starts over when the key is created, changed or deleted under it, as often as it takes",
    async check({ storage }) {
      const seen: (string | undefined)[] = [];
      const meddling = ["1", "2", undefined, ...Array.from({ length: 22 }, (_, n) => `${n + 3}`)];
      await storage.update(
        "a",
        async (current) => {
          const n = seen.push(current?.text()) - 1;
          const text = meddling[n];
          if (n < meddling.length)
            await (text === undefined ? storage.delete("a") : storage.put("a", text, described(text)));
          return `${current?.text()}+`;
        },
        { contentType: "text/given" },
      );
      expectEqual(seen, [undefined, ...meddling], "what the callback saw");
      await expectStored(storage, "a", "24+", { ...described("24"), contentType: "text/given" });
    },
  },
  {
    id: "update/spent-stream",
    title: "A stream that the callback returns a second time is invalid-argument, and is not stored as an empty body",
    async check({ storage }) {
      const body = inChunks(utf8("streamed"), 2);
      const change = async (current: StoredObject | undefined): Promise<BodySource> => {
        if (!current) await storage.put("a", "overtook");
        return body;
      };
      await expectFailure(storage.update("a", change), "invalid-argument");
      await expectStored(storage, "a", "overtook");
    },
  },
  {
    id: "update/contention",
    title: "No update is lost or applied twice when many run at once",
    check: ({ storage }) => expectNoLostUpdate(Array(30).fill(storage)),
  },
  {
    id: "update/callback-fails",
    title: "The callback's own error comes back as it is, even a conflict, with nothing written and nothing repeated",
    async check({ storage }) {
      await storage.put("a", "old", described("old"));
      const errors = [
        new RangeError("The caller's own."),
        new PortError("conflict", "Another call's."),
        new PortError("unavailable", "Another call's."),
      ];
      for (const error of errors) {
        let calls = 0;
        const change = (): string => {
          if (++calls > 3) return "repeated";
          throw error;
        };
        await expectRejection(() => storage.update("a", change), error);
        await expectRejection(() => storage.update("b", async () => change()), error);
        expectEqual(calls, 2, "calls of the callback");
      }
      await expectStored(storage, "a", "old", described("old"));
      await expectKeys(storage, ["a"]);
      await storage.update("a", () => "unlocked");
    },
  },
  {
    id: "update/invalid",
    title: "A callback that is no function, or returns no body, is invalid-argument and nothing is written",
    async check({ storage }) {
      await storage.put("a", "old");
      const changes: unknown[] = [undefined, "new", ...[undefined, null, 1, { a: 1 }].map((result) => () => result)];
      for (const change of changes)
        await expectFailure(() => storage.update("a", change as () => string), "invalid-argument");
      await expectStored(storage, "a", "old");
    },
  },
];
