import { isPortError } from "@portwise/ports";
import { forEach } from "../checks/collect.js";
import { expectEqual } from "../checks/expect.js";
import type { StorageRules } from "./fixture.js";
import { drain, expectStored, present, readRest } from "./inspect.js";
import { kib, mib, noise } from "./samples.js";

export const streamRules: StorageRules = [
  {
    id: "streams/overwritten",
    title: "A stream whose object is overwritten or deleted finishes with the old bytes, or fails with conflict",
    async check({ storage }) {
      await storage.put("short", "short");
      for (const size of [10, 2 * mib + 10]) {
        const [old, fresh] = [noise(size, 1), noise(size, 2)];
        for (const change of [
          () => storage.put("a", fresh),
          () => storage.put("a", "short"),
          () => storage.delete("a"),
          () => storage.copy("short", "a"),
          () => storage.deletePrefix("a"),
        ]) {
          await storage.put("a", old);
          const unread = present(
            await storage.getStream("a", { range: { start: 0, end: size } }),
            "a",
          ).stream.getReader();
          const begun = present(await storage.getStream("a"), "a").stream.getReader();
          const first = present((await begun.read()).value, "a");
          await change();
          for (const rest of [() => readRest(unread), () => readRest(begun, [first])]) {
            const bytes = await rest().catch((error: unknown) =>
              isPortError(error, "conflict") ? old : Promise.reject(error),
            );
            expectEqual(bytes, old, "the stream's bytes");
          }
        }
      }
    },
  },
  {
    id: "streams/independent",
    title: "Streams of one object do not disturb each other, and one can be piped into a put",
    async check({ storage }) {
      const bytes = noise(mib + 300 * kib);
      await storage.put("a", bytes);
      const open = async (): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> =>
        present(await storage.getStream("a"), "a").stream;
      const [slow, cancelled] = [(await open()).getReader(), (await open()).getReader()];
      const first = present((await slow.read()).value, "a");
      await cancelled.read();
      await cancelled.cancel();
      await storage.put("b", await open());
      expectEqual(await readRest(slow, [first]), bytes);
      await storage.put("a", await open());
      await forEach(["a", "b"], (key) => expectStored(storage, key, bytes));
    },
  },
  {
    id: "streams/abandoned",
    title: "200 streams cancelled and 200 never read leave the storage answering",
    async check({ storage }) {
      const bytes = noise(130 * kib);
      await storage.put("a", bytes);
      const turns = Array.from({ length: 200 }, (_, n) => n);
      await forEach(turns, async (n) => {
        const reader = present(await storage.getStream("a"), "a").stream.getReader();
        if (n % 4 === 0) await reader.read();
        await reader.cancel();
      });
      const unread: ReadableStream[] = [];
      await forEach(turns, async () => unread.push(present(await storage.getStream("a"), "a").stream));
      await expectStored(storage, "a", bytes);
      expectEqual(await readRest(present(unread[0], "a").getReader()), bytes, "a stream that waited");
      await storage.put("a", "new");
      expectEqual((await drain(present(await storage.getStream("a"), "a"))).length, 3);
    },
  },
];
