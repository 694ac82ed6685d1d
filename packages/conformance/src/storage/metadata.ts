import type { Storage, WriteOptions } from "@portwise/ports";
import { forEach } from "../checks/collect.js";
import { expectEqual, expectFailure } from "../checks/expect.js";
import { show } from "../checks/show.js";
import { writes } from "./bodies.js";
import type { StorageRules } from "./fixture.js";
import { descriptionOf, drain, expectKeys, expectStored, present } from "./inspect.js";
import { type Description, described, inChunks, mib, noise, plain, utf8 } from "./samples.js";

async function expectDescribed(storage: Storage, key: string, description: Description): Promise<void> {
  const streamed = present(await storage.getStream(key), key);
  await drain(streamed);
  expectEqual(descriptionOf(streamed), description, `getStream(${show(key)})`);
  expectEqual(descriptionOf(present(await storage.get(key), key)), description, `get(${show(key)})`);
  expectEqual(descriptionOf(present(await storage.head(key), key)), description, `head(${show(key)})`);
}

async function expectRefused(storage: Storage, refused: readonly unknown[]): Promise<void> {
  const { version } = await storage.put("a", "old", described("old"));
  for (const options of refused as WriteOptions[]) {
    await expectFailure(() => storage.put("a", "new", options), "invalid-argument");
    await expectFailure(() => storage.put("a", "new", { ...options, ifVersion: version }), "invalid-argument");
    await expectFailure(() => storage.put("b", inChunks(utf8("new"), 2), options), "invalid-argument");
    await expectFailure(() => storage.update("a", () => "new", options), "invalid-argument");
  }
  await expectStored(storage, "a", "old", described("old"));
  await expectKeys(storage, ["a"]);
}

function entries(count: number, value: string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`n${n.toString(36)}`, value]));
}

const awkwardMetadata: readonly Record<string, string>[] = [
  { empty: "", padded: "  a  b ", tab: "\ta\t", lines: "a\r\nx-evil: b\n", nul: "a\u0000b\u007f", upper: "MiXed" },
  { latin: "\u00e9\u00ff", nfd: "O\u0308", wide: "\u4e16\u754c \u{1f600}", mark: "\ufeffa", replaced: "\ufffd" },
  {
    percent: "%41%zz+",
    word: "=?UTF-8?B?w6k=?=",
    quoted: '"a", \\b;c=d',
    number: "007",
    json: '{"a":true}',
    no: "null",
  },
  {
    "0": "a",
    "-": "b",
    constructor: "c",
    "content-type": "d",
    "x-amz-meta-a": "e",
    portwise: "f",
    "a-portwise-b": "g",
  },
  { key: "a", size: "b", version: "c", etag: "d", "last-modified": "e" },
];

export const metadataRules: StorageRules = [
  {
    id: "metadata/defaults",
    title:
      "The content type defaults to application/octet-stream and the metadata to nothing, whatever the key or body",
    async check({ storage }) {
      await storage.put("page.html", "<!doctype html>");
      await storage.put("data.json", "{}", { contentType: undefined, metadata: undefined });
      await storage.put("picture.png", new Blob(["x"], { type: "image/png" }), { metadata: {} });
      await forEach(["page.html", "data.json", "picture.png"], (key) => expectDescribed(storage, key, plain));
    },
  },
  {
    id: "metadata/content-type",
    title: "A content type comes back exactly as given",
    async check({ storage }) {
      const types = [
        "text/plain",
        "Text/HTML;Charset=UTF-8",
        'multipart/mixed;  boundary="a b"',
        "image/svg+xml",
        "word",
        `a/${"b".repeat(253)}`,
      ];
      await forEach(types.entries(), async ([n, contentType]) => {
        await storage.put(`${n}`, "x", { contentType });
        await expectDescribed(storage, `${n}`, { contentType, metadata: {} });
        await storage.put(`${n}`, inChunks(utf8("y"), 1), { contentType });
        await storage.copy(`${n}`, `copy/${n}`);
        await storage.update(`copy/${n}`, () => "z");
        await expectStored(storage, `copy/${n}`, "z", { contentType, metadata: {} });
      });
    },
  },
  {
    id: "metadata/any-text",
    title: "Metadata values are any Unicode text, and any valid name is the caller's, through reads, copy and update",
    async check({ storage }) {
      await forEach(awkwardMetadata.entries(), async ([n, metadata]) => {
        const description = { ...plain, metadata };
        await storage.put(`${n}`, "x", { metadata });
        await expectDescribed(storage, `${n}`, description);
        await storage.copy(`${n}`, `copy/${n}`);
        await storage.update(`copy/${n}`, () => "y");
        await expectStored(storage, `copy/${n}`, "y", description);
        for (const [way, write] of Object.entries(writes)) {
          await write(storage, `${way}/${n}`, way === "put" ? inChunks(utf8("z"), 1) : "z", { metadata });
          await expectStored(storage, `${way}/${n}`, "z", description);
        }
      });
    },
  },
  {
    id: "metadata/replaced-whole",
    title: "A put replaces the content type and all metadata, also when the bytes are the same",
    async check({ storage }) {
      const steps: [string, WriteOptions, Description][] = [
        ["one", described("first"), described("first")],
        ["two", described("second"), described("second")],
        ["two", described("third"), described("third")],
        ["three", { contentType: "text/plain" }, { ...plain, contentType: "text/plain" }],
        ["four", { metadata: { a: "b" } }, { ...plain, metadata: { a: "b" } }],
        ["four", {}, plain],
      ];
      for (const [text, options, description] of steps) {
        await storage.put("a", text, options);
        await expectDescribed(storage, "a", description);
      }
      const { version } = await storage.put("a", "five", described("fifth"));
      await storage.put("a", "six", { ifVersion: version });
      await expectStored(storage, "a", "six", plain);
      await storage.put("a", "seven", described("seventh"));
      await storage.put("a", inChunks(noise(mib + 1), mib));
      await expectStored(storage, "a", noise(mib + 1), plain);
    },
  },
  {
    id: "metadata/at-the-limits",
    title: "16 entries, and 1 KiB of UTF-8 in names and values, are stored",
    async check({ storage }) {
      const largest = [
        entries(16, "v".repeat(62)),
        entries(16, `${"\u00e9".repeat(30)}\n `),
        { n: "\u20ac".repeat(341) },
        { n: "\u0001".repeat(1023) },
        { ["n".repeat(1000)]: "\u{1f600}".repeat(6) },
      ];
      await forEach(largest.entries(), async ([n, metadata]) => {
        await storage.put(`${n}`, "x", { metadata, ifAbsent: true });
        await expectStored(storage, `${n}`, "x", { ...plain, metadata });
      });
    },
  },
  {
    id: "metadata/past-the-limits",
    title: "A 17th entry, or a 1,025th byte, is invalid-argument and nothing is written",
    check: ({ storage }) =>
      expectRefused(
        storage,
        [
          entries(17, ""),
          { n: "v".repeat(1024) },
          { n: "\u00e9".repeat(512) },
          entries(16, "v".repeat(63)),
          { ["n".repeat(1025)]: "" },
        ].map((metadata) => ({ metadata })),
      ),
  },
  {
    id: "metadata/invalid",
    title: "A bad name, value or content type is invalid-argument and nothing is written",
    check: ({ storage }) =>
      expectRefused(storage, [
        ...["", "Upper", "under_score", "a b", "a.b", "a:b", "\u00e9", "a\n", "portwise-", "portwise-id"].map(
          (name) => ({ metadata: { [name]: "v" } }),
        ),
        ...[1, null, undefined, true, {}, ["v"], "\ud800"].map((value) => ({ metadata: { ok: "v", name: value } })),
        ...["text", 1, null, ["v"], new Map([["a", "b"]])].map((metadata) => ({ metadata })),
        ...[
          "",
          " text/plain",
          "text/plain\r\nx-evil: b",
          "text/plain\n",
          "text/\u00e9",
          "a".repeat(256),
          1,
          null,
          {},
        ].map((contentType) => ({ contentType })),
      ]),
  },
];
