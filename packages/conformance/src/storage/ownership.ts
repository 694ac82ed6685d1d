import type { Bytes } from "@portwise/ports";
import { collect, forEach } from "../checks/collect.js";
import { expectEqual } from "../checks/expect.js";
import { writes } from "./bodies.js";
import type { StorageRules } from "./fixture.js";
import { descriptionOf, drain, expectKeys, expectStored, present } from "./inspect.js";
import { bodyKinds, described, kib, mib, noise, utf8, webStream } from "./samples.js";

/** Changes what it can. A frozen value is as safe as a copy. */
function scribbleOn(value: object): void {
  for (const name of ["label", "added", "key", "version", "contentType"]) Reflect.set(value, name, "scribbled");
  Reflect.set(value, "size", 0);
}

const asItIs = (bytes: Bytes): Bytes => bytes;
const nodeBuffer = (globalThis as { Buffer?: { from(buffer: ArrayBuffer): Uint8Array } }).Buffer;

/** The buffer that each case hands to put. */
const buffers: Readonly<Record<string, (bytes: Bytes) => unknown>> = {
  Uint8Array: asItIs,
  ArrayBuffer: asItIs,
  ifAbsent: asItIs,
  ifVersion: asItIs,
  subarray: (bytes) => bodyKinds.subarray?.(bytes),
  // Its `slice` does not copy.
  Buffer: (bytes) => nodeBuffer?.from(bytes.buffer) ?? bytes,
};

export const ownershipRules: StorageRules = [
  {
    id: "ownership/captured-at-call",
    title: "A buffer and its options are captured when put is called, and are left as they were",
    async check({ storage }) {
      const cases = [8, 300 * kib].flatMap((size) => Object.keys(buffers).map((kind) => ({ size, kind })));
      await forEach([...cases, { size: 2 * mib + 1, kind: "Uint8Array" }], async ({ size, kind }) => {
        const key = `${kind}/${size}`;
        const original = noise(size);
        const bytes = buffers[kind]?.(original.slice()) as Uint8Array<ArrayBuffer>;
        const condition =
          kind === "ifVersion"
            ? { ifVersion: (await storage.put(key, "old")).version }
            : { ifAbsent: kind === "ifAbsent" };
        const options = { ...described("given"), ...condition };
        const writing = storage.put(key, kind === "ArrayBuffer" ? bytes.buffer : bytes, options);
        expectEqual([bytes, options], [original, { ...described("given"), ...condition }], "put's arguments");
        bytes.fill(1);
        scribbleOn(options.metadata);
        Object.assign(options, { contentType: "text/scribbled", ifVersion: "scribbled" });
        await writing;
        expectEqual(bytes.length, size, "the length of the caller's buffer");
        bytes.fill(2);
        await expectStored(storage, key, original, described("given"));
      });
    },
  },
  {
    id: "ownership/reused-chunk",
    title: "A stream may fill the same buffer again for its next chunk",
    async check({ storage }) {
      const bytes = noise(4000);
      async function* reusing(): AsyncGenerator<Uint8Array> {
        const buffer = new Uint8Array(1000);
        for (let start = 0; start < bytes.length; start += buffer.length) {
          buffer.set(bytes.subarray(start, start + buffer.length));
          yield buffer;
        }
        buffer.fill(0);
      }
      await forEach(Object.entries(writes), async ([way, write]) => {
        await write(storage, way, reusing(), {});
        await expectStored(storage, way, bytes);
      });
      await storage.put("web", webStream(reusing()));
      await expectStored(storage, "web", bytes);
    },
  },
  {
    id: "ownership/results",
    title: "Changing what a call returned changes nothing that is stored",
    async check({ storage }) {
      for (const size of [8, 300 * kib]) {
        const written = await storage.put("a", noise(size), described("kept"));
        const { version } = written;
        scribbleOn(written);
        // Twice, since a cache answers the second read in another way than the first.
        for (let round = 0; round < 2; round++) {
          for (const range of [undefined, { start: 1, end: 5 }]) {
            const object = present(await storage.get("a", { range }), "a");
            const streamed = present(await storage.getStream("a", { range }), "a");
            object.bytes.fill(0);
            const reader = streamed.stream.getReader();
            (await reader.read()).value?.fill(0);
            await reader.cancel();
            for (const info of [object, streamed]) for (const part of [info.metadata, info]) scribbleOn(part);
          }
        }
        const info = present(await storage.head("a"), "a");
        for (const part of [
          info.metadata,
          info,
          ...(await collect(storage.list())),
          ...(await collect(storage.browse())),
        ])
          scribbleOn(part);

        await expectStored(storage, "a", noise(size), described("kept"));
        expectEqual(await drain(present(await storage.getStream("a"), "a")), noise(size));
        expectEqual(descriptionOf(present(await storage.head("a"), "a")), described("kept"));
        const listed = (await collect(storage.list())).map((object) => [object.key, object.size, object.version]);
        expectEqual(listed, [["a", size, version]]);
      }
    },
  },
  {
    id: "ownership/concurrent-reads",
    title: "Reads made at once each get bytes and metadata of their own",
    async check({ storage }) {
      await storage.put("a", "shared", described("kept"));
      const [first, second] = await Promise.all([storage.get("a"), storage.get("a")]);
      present(first, "a").bytes.fill(0);
      scribbleOn(present(first, "a").metadata);
      expectEqual([second?.bytes, descriptionOf(present(second, "a"))], [utf8("shared"), described("kept")]);
      await storage.put("a", "other!");
      await storage.get("a");
      expectEqual(second?.text(), "shared", "an earlier result, after a later write and read");
    },
  },
  {
    id: "ownership/update",
    title: "The object that update hands to its callback, and the buffer that comes back, are the caller's own",
    async check({ storage }) {
      await storage.put("a", "old", described("kept"));
      await storage
        .update("a", (current) => {
          current?.bytes.fill(0);
          scribbleOn(current?.metadata ?? {});
          throw new Error("The caller changed its mind.");
        })
        .catch(() => {});
      await expectStored(storage, "a", "old", described("kept"));
      let kept: Uint8Array = utf8("");
      await storage.update("a", (current) => {
        kept = present(current, "a").bytes;
        kept.set(utf8("new"));
        return kept;
      });
      kept.fill(0);
      await expectStored(storage, "a", "new", described("kept"));
      await expectKeys(storage, ["a"]);
    },
  },
];
