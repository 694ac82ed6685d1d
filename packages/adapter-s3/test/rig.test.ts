import { ListObjectsV2Command, PutObjectCommand } from "@aws-sdk/client-s3";
import { type S3Server, s3Client, scratchPrefix, startS3 } from "@portwise/rigs/s3";
import { afterAll, beforeAll, expect, it } from "vitest";

let server: S3Server;
let env: Record<string, string>;
beforeAll(async () => {
  server = await startS3("embedded");
  env = {
    PORTWISE_S3_ENDPOINT: server.config.endpoint,
    PORTWISE_S3_BUCKET: server.bucket,
    PORTWISE_S3_ACCESS_KEY_ID: server.config.credentials.accessKeyId,
    PORTWISE_S3_SECRET_ACCESS_KEY: server.config.credentials.secretAccessKey,
  };
});
afterAll(() => server.stop());

it("works in an external bucket under a random prefix, and deletes only that", async () => {
  const external = await startS3("external", env);
  const client = s3Client(external);
  const Bucket = external.bucket;
  const { prefix, remove } = scratchPrefix(external);
  const neighbour = `${prefix.slice(0, -1)}-neighbour`;
  for (const Key of [neighbour, `${prefix}a`, `${prefix}a+b `, `${prefix}folder/`, `${prefix}\uffff`]) {
    await client.send(new PutObjectCommand({ Bucket, Key, Body: "x" }));
  }
  await remove();
  const left = await client.send(new ListObjectsV2Command({ Bucket, Prefix: prefix.slice(0, -1) }));
  client.destroy();
  expect(left.Contents?.map(({ Key }) => Key)).toEqual([neighbour]);
});

it("says what is wrong with the variables for an external bucket", async () => {
  await expect(startS3("external", { ...env, PORTWISE_S3_BUCKET: "" })).rejects.toThrow("set PORTWISE_S3_BUCKET");
  await expect(startS3("external", { ...env, PORTWISE_S3_BUCKET: "missing" })).rejects.toThrow(
    "correct PORTWISE_S3_BUCKET",
  );
  await expect(startS3("external", { ...env, PORTWISE_S3_PATH_STYLE: "maybe" })).rejects.toThrow("PATH_STYLE");
});
