import { createHash } from "node:crypto";
import { join } from "node:path";
import { fsStorage } from "@portwise/adapter-node-fs";
import { s3Storage } from "@portwise/adapter-s3";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import { s3Client, startS3 } from "@portwise/rigs/s3";
import { scratchFolder } from "@portwise/rigs/scratch";
import { copyAll } from "@portwise/toolkit";
import { expect, it, onTestFinished } from "vitest";

const keys = [
  "a",
  "a/b",
  "A",
  "CON",
  "a b+c%2F&?",
  "\u00d6",
  "O\u0308",
  "\u{1f600}/\uff5e",
  ".portwise/x",
  "ends in a space ",
  "s".repeat(900),
];

async function inventory(storage) {
  const objects = [];
  for await (const key of storage.keys()) {
    const { bytes, contentType, metadata } = await storage.get(key);
    objects.push({
      key,
      size: bytes.length,
      hash: createHash("sha256").update(bytes).digest("hex"),
      contentType,
      metadata,
    });
  }
  return objects;
}

it("data copied from disk to SQLite to S3 to disk comes back identical", async () => {
  const [folder, server] = await Promise.all([scratchFolder(), startS3("embedded")]);
  const client = s3Client(server);
  const chain = [
    fsStorage({ root: join(folder.path, "first") }),
    sqliteStorage({ path: join(folder.path, "second.db") }),
    s3Storage({ client, bucket: server.bucket, prefix: "third/" }),
    fsStorage({ root: join(folder.path, "last") }),
  ];
  onTestFinished(async () => {
    await Promise.all(chain.map((storage) => storage.close()));
    client.destroy();
    await Promise.all([server.stop(), folder.remove()]);
  });

  const [first] = chain;
  for (const [n, key] of keys.entries())
    await first.put(key, key, { contentType: `text/x-${n}`, metadata: { key, awkward: " \u20ac\n", empty: "" } });
  await first.put("empty", "");
  await first.put("large", createHash("shake256", { outputLength: 20_000_001 }).digest(), {
    metadata: { kind: "large" },
  });

  const before = await inventory(first);
  expect(before).toHaveLength(keys.length + 2);
  for (const [n, to] of chain.slice(1).entries()) {
    expect((await copyAll(chain[n], to)).objects).toBe(before.length);
    expect(await inventory(to)).toEqual(before);
  }
});
