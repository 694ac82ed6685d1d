import { S3Client } from "@aws-sdk/client-s3";
import { s3Storage } from "@portwise/adapter-s3";
import type { Storage } from "@portwise/ports";

/** Nothing is guessed, so the book talks to no server but the one that it was told of. */
export function openS3(endpoint?: string, bucket?: string): { storage: Storage; close(): Promise<void> } {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = process.env;
  if (!endpoint || !URL.canParse(endpoint) || !bucket || !accessKeyId || !secretAccessKey) {
    throw new Error("S3 needs --s3-endpoint (a URL), --s3-bucket, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.");
  }
  const client = new S3Client({
    endpoint,
    forcePathStyle: true,
    region: process.env.AWS_REGION ?? "us-east-1",
    credentials: { accessKeyId, secretAccessKey, sessionToken: process.env.AWS_SESSION_TOKEN },
  });
  const storage = s3Storage({ client, bucket, prefix: "recipes/" });
  return { storage, close: () => storage.close().finally(() => client.destroy()) };
}
