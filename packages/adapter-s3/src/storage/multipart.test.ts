import { HeadObjectCommand } from "@aws-sdk/client-s3";
import { type ProxiedRequest, s3Error } from "@portwise/rigs/s3-proxy";
import { expect, it } from "vitest";
import { all, mebibyte, open, patterned, useServer } from "../../test/server.js";
import { Bucket } from "./bucket.js";
import { copyObject } from "./copying.js";
import { uploadParts } from "./multipart.js";
import { settingsOf } from "./options.js";

const server = useServer();
const partBytes = 5 * mebibyte;
const bytes = patterned(partBytes + 1000);
const isPart = ({ query }: ProxiedRequest) => query.has("partNumber");
const aborts = (requests: ProxiedRequest[]) =>
  requests.filter(({ method, query }) => method === "DELETE" && query.has("uploadId"));
const xml = (text: string) => ({ status: 200, headers: {}, body: Buffer.from(text) });

async function* source(then?: () => unknown) {
  yield bytes;
  await then?.();
}

it("streams a long body in parts, under a version that conditions accept", async () => {
  const { storage, proxy, prefix } = await open(server(), { partBytes });
  const { version } = await storage.put("a", source(), { contentType: "a/b", metadata: { n: " é" } });
  expect(
    proxy.requests
      .filter(isPart)
      .map(({ body }) => body.length)
      .sort((a, b) => a - b),
  ).toEqual([1000, partBytes]);
  const object = await storage.getStream("a");
  expect(object).toMatchObject({ version, size: bytes.length, contentType: "a/b", metadata: { n: " é" } });
  expect(Buffer.concat(await all(object?.stream)).equals(bytes)).toBe(true);
  const { storage: other } = await open(server(), { prefix });
  await other.put("a", "short", { ifVersion: version });
});

it.each(["the source fails", "the call is aborted", "a part is refused while the source stalls"])(
  "aborts the upload and keeps the old object when %s",
  async (fault) => {
    const { storage, proxy } = await open(server(), { partBytes });
    await storage.put("a", "old");
    const controller = new AbortController();
    const reason = new Error("enough");
    proxy.next(isPart, (_, forward) => {
      if (fault === "the call is aborted") controller.abort(reason);
      return fault.startsWith("a part") ? s3Error(403, "AccessDenied") : forward();
    });
    const body = source(() => (fault === "the source fails" ? Promise.reject(reason) : new Promise(() => {})));
    const expected = fault.startsWith("a part") ? { code: "permission-denied", outcomeUnknown: false } : reason;
    await expect(storage.put("a", body, { signal: controller.signal })).rejects.toMatchObject(expected);
    expect((await storage.get("a"))?.text()).toBe("old");
    await storage.close();
    expect(aborts(proxy.requests)).toHaveLength(1);
  },
);

it("aborts an upload that was still being created when the call was aborted", async () => {
  const { storage, proxy } = await open(server(), { partBytes });
  const controller = new AbortController();
  proxy.next("POST", (_, forward) => {
    controller.abort("enough");
    return forward();
  });
  await expect(storage.put("a", source(), { signal: controller.signal })).rejects.toBe("enough");
  await storage.close();
  expect(proxy.requests.map(({ method }) => method)).toEqual(["POST", "DELETE"]);
});

it("refuses a 10,001st part", async () => {
  const { proxy, client, prefix } = await open(server());
  const bucket = new Bucket(settingsOf({ client, bucket: proxy.bucket }));
  const parts = Array.from({ length: 10_001 }, () => ({ size: 1, send: async () => "etag" }));
  const upload = uploadParts(bucket, { key: `${prefix}a`, headers: {}, parts, signal: undefined });
  await expect(upload).rejects.toMatchObject({ code: "too-large" });
  expect(aborts(proxy.requests)).toHaveLength(1);
});

it("copies in parts with the headers, and starts over if the source changes", async () => {
  const { storage, proxy, client, prefix, putRaw } = await open(server());
  await putRaw("a", { Body: Buffer.alloc(bytes.length) });
  proxy.next(isPart, async (_, forward) => {
    const reply = await forward();
    await putRaw("a", { Body: bytes, ContentType: "a/b", CacheControl: "no-store", Metadata: { n: "1" } });
    return reply;
  });
  const bucket = new Bucket(settingsOf({ client, bucket: proxy.bucket }));
  const result = await copyObject(bucket, `${prefix}a`, `${prefix}b`, undefined, { wholeBytes: partBytes, partBytes });
  const copy = await storage.get("b");
  expect(copy).toMatchObject({ ...result, contentType: "a/b", metadata: { n: "1" } });
  expect(bytes.equals(copy?.bytes ?? Buffer.of())).toBe(true);
  expect(aborts(proxy.requests)).toHaveLength(1);
  const raw = await client.send(new HeadObjectCommand({ Bucket: proxy.bucket, Key: `${prefix}b` }));
  expect(raw.CacheControl).toBe("no-store");
});

it("asks for a copy of more than 5 GB in even parts that cover it", async () => {
  const { storage, proxy } = await open(server());
  const size = 5e9 + 1;
  proxy.intercept = (request, forward) => {
    if (request.method === "HEAD") return { ...xml(""), headers: { etag: '"e"', "content-length": `${size}` } };
    if (isPart(request)) return xml("<CopyPartResult><ETag>p</ETag></CopyPartResult>");
    if (!request.query.has("uploadId")) return forward();
    return xml("<CompleteMultipartUploadResult><ETag>whole</ETag></CompleteMultipartUploadResult>");
  };
  expect(await storage.copy("a", "b")).toEqual({ version: "whole", size });
  const ranges = proxy.requests.filter(isPart).map(({ headers }) => headers["x-amz-copy-source-range"]);
  const expected = Array.from(
    { length: 10 },
    (_, i) => `bytes=${i * 2 ** 29}-${Math.min((i + 1) * 2 ** 29, size) - 1}`,
  );
  expect(new Set(ranges)).toEqual(new Set(expected));
});
