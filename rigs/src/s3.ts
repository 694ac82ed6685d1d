import { randomUUID } from "node:crypto";
import {
  AbortMultipartUploadCommand,
  CreateBucketCommand,
  DeleteObjectCommand,
  DeleteObjectsCommand,
  HeadBucketCommand,
  ListMultipartUploadsCommand,
  ListObjectsV2Command,
  S3Client,
} from "@aws-sdk/client-s3";
import { startCeph } from "./ceph.js";

export type S3Kind = "embedded" | "ceph" | "external";

/** What `new S3Client(config)` takes, as plain data that can be sent to another process. */
export interface S3Config {
  readonly endpoint: string;
  readonly region: string;
  readonly forcePathStyle: boolean;
  readonly expectContinueHeader?: false;
  readonly credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string };
}

export interface S3Bucket {
  readonly config: S3Config;
  readonly bucket: string;
}

export interface S3Server extends S3Bucket {
  /** For reports. */
  readonly name: string;
  /** Stores `prefix + key` with `key` as its text, in one request for all. Only the embedded server can. */
  seed?(prefix: string, keys: readonly string[]): Promise<void>;
  /** Ends a server that was started here, with its data. An external one is left as it is. */
  stop(): Promise<void>;
}

export interface ScratchPrefix {
  /** Random, 22 bytes long, and ends in "/". */
  readonly prefix: string;
  /** Deletes the objects and unfinished uploads under the prefix, and nothing else. */
  readonly remove: () => Promise<void>;
}

const bucket = "portwise";
const credentials = { accessKeyId: "test-access-key", secretAccessKey: "test-secret-key" };
const cures: Readonly<Record<number, string>> = {
  403: "Check PORTWISE_S3_ACCESS_KEY_ID and PORTWISE_S3_SECRET_ACCESS_KEY, and that they may list the bucket.",
  404: "Create it, or correct PORTWISE_S3_BUCKET.",
};

/**
 * - `embedded`: miniflare's R2 S3 API.
 * - `ceph`: a real Ceph gateway, which must be installed.
 * - `external`: an existing bucket, named by the `PORTWISE_S3_*` variables of docs/conformance.md.
 *
 * An error's message says how to make the server available.
 */
export async function startS3(kind: S3Kind, env: NodeJS.ProcessEnv = process.env): Promise<S3Server> {
  // Every client here has its credentials, so none has reason to look for an instance's.
  process.env.AWS_EC2_METADATA_DISABLED = "true";
  // The SDK is pinned, so its notice about the Node versions of later releases does not apply.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  if (kind === "embedded") return startEmbedded();
  return kind === "ceph" ? startGateway() : reachExternal(env);
}

/** Ceph if `PORTWISE_CEPH` is set, else your own bucket if a `PORTWISE_S3_` variable is, else the embedded server. */
export function chosenS3(env: NodeJS.ProcessEnv = process.env): S3Kind {
  if (env.PORTWISE_CEPH) return "ceph";
  // Any one of the variables counts, so that a half-finished set-up is not passed on the embedded server.
  return Object.entries(env).some(([name, value]) => name.startsWith("PORTWISE_S3_") && value)
    ? "external"
    : "embedded";
}

/** A client with the SDK's defaults. Destroy it when done. */
export function s3Client({ config }: Pick<S3Bucket, "config">): S3Client {
  // The SDK writes to the credentials that it is given.
  return new S3Client(structuredClone(config));
}

/** The config of a server on loopback that accepts the rig's dummy credentials. */
export function loopbackConfig(endpoint: string): S3Config {
  return { endpoint, region: "us-east-1", forcePathStyle: true, credentials: { ...credentials } };
}

/** A part of the bucket that nobody else uses. */
export function scratchPrefix(server: S3Bucket): ScratchPrefix {
  const prefix = `portwise-${randomUUID().slice(-12)}/`;
  return { prefix, remove: () => removeScratchPrefix(server, prefix) };
}

/** A scratch prefix's `remove`, for a caller that has only its name. */
export function removeScratchPrefix(server: S3Bucket, prefix: string): Promise<void> {
  return withClient(server, (client) => removePrefix(client, server.bucket, prefix));
}

/** The worker beside miniflare's S3 API, which writes straight to the same bucket. */
const seeder = `export default {
  async fetch(request, { BUCKET }) {
    if (request.method !== "POST" || new URL(request.url).pathname !== "/seed") return new Response(null, { status: 404 });
    const { prefix, keys } = await request.json();
    for (const key of keys) await BUCKET.put(prefix + key, key);
    return new Response(null, { status: 204 });
  },
};`;

async function seedAt(url: URL, prefix: string, keys: readonly string[]): Promise<void> {
  const response = await fetch(url, { method: "POST", body: JSON.stringify({ prefix, keys }) });
  if (!response.ok) throw new Error(`The embedded S3 server could not store the keys: ${await response.text()}`);
}

async function startEmbedded(): Promise<S3Server> {
  const { Miniflare } = await import("miniflare");
  const miniflare = new Miniflare({
    host: "127.0.0.1",
    port: 0,
    cf: false,
    telemetry: { enabled: false },
    modules: true,
    script: seeder,
    r2Buckets: { BUCKET: { id: bucket, s3Credentials: credentials } },
  });
  const stop = (): Promise<void> => miniflare.dispose();
  try {
    const endpoint = new URL("/cdn-cgi/local/r2/s3", await miniflare.ready).href;
    // It never answers "Expect: 100-continue", which costs a large conditional put six seconds.
    const config = { ...loopbackConfig(endpoint), expectContinueHeader: false as const };
    return {
      name: "miniflare R2",
      config,
      bucket,
      seed: (...args) => seedAt(new URL("/seed", endpoint), ...args),
      stop,
    };
  } catch (error) {
    await stop().catch(() => {});
    throw error;
  }
}

async function startGateway(): Promise<S3Server> {
  const { endpoint, stop } = await startCeph(credentials);
  const server = { name: "Ceph RGW", config: loopbackConfig(endpoint), bucket, stop };
  try {
    await withClient(server, (client) => client.send(new CreateBucketCommand({ Bucket: bucket })));
    return server;
  } catch (error) {
    await stop();
    throw error;
  }
}

async function reachExternal(env: NodeJS.ProcessEnv): Promise<S3Server> {
  const missing: string[] = [];
  const required = (name: string): string => {
    if (!env[name]) missing.push(name);
    return env[name] ?? "";
  };
  const endpoint = required("PORTWISE_S3_ENDPOINT");
  const Bucket = required("PORTWISE_S3_BUCKET");
  const accessKeyId = required("PORTWISE_S3_ACCESS_KEY_ID");
  const secretAccessKey = required("PORTWISE_S3_SECRET_ACCESS_KEY");
  const sessionToken = env.PORTWISE_S3_SESSION_TOKEN;
  const pathStyle = env.PORTWISE_S3_PATH_STYLE || "true";
  if (missing.length > 0) throw new Error(`To use your own S3 bucket, also set ${missing.join(", ")}.`);
  if (!/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint)) {
    throw new Error("PORTWISE_S3_ENDPOINT must be a URL that starts with http:// or https://.");
  }
  if (!/^(true|false|1|0)$/.test(pathStyle)) throw new Error('PORTWISE_S3_PATH_STYLE must be "true" or "false".');
  const server: S3Server = {
    name: `${Bucket} at ${new URL(endpoint).host}`,
    config: {
      endpoint,
      region: env.PORTWISE_S3_REGION || "us-east-1",
      forcePathStyle: pathStyle === "true" || pathStyle === "1",
      credentials: { accessKeyId, secretAccessKey, ...(sessionToken && { sessionToken }) },
    },
    bucket: Bucket,
    stop: async () => {},
  };
  try {
    const abortSignal = AbortSignal.timeout(30_000);
    await withClient(server, (client) => client.send(new HeadBucketCommand({ Bucket }), { abortSignal }));
    return server;
  } catch (cause) {
    const status = statusOf(cause);
    const cure = (status !== undefined && cures[status]) || "Check PORTWISE_S3_ENDPOINT and PORTWISE_S3_REGION.";
    // An answer to HEAD has no body, so the SDK's error adds nothing to its status.
    throw new Error(`Cannot use the bucket ${server.name} (${status ? `HTTP ${status}` : String(cause)}). ${cure}`);
  }
}

async function withClient<T>(server: S3Bucket, work: (client: S3Client) => Promise<T>): Promise<T> {
  const client = s3Client(server);
  try {
    return await work(client);
  } finally {
    client.destroy();
  }
}

function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}

async function removePrefix(client: S3Client, Bucket: string, Prefix: string): Promise<void> {
  let ContinuationToken: string | undefined;
  do {
    const page = await client.send(
      new ListObjectsV2Command({ Bucket, Prefix, ContinuationToken, EncodingType: "url" }),
    );
    const keys = (page.Contents ?? [])
      .map(({ Key = "" }) => decodeURIComponent(Key.replaceAll("+", " ")))
      .filter((key) => key.startsWith(Prefix));
    // Servers disagree on how a batch carries any other character.
    const isPlain = (key: string): boolean => /^[\w/.-]+$/.test(key);
    const Objects = keys.filter(isPlain).map((Key) => ({ Key }));
    if (Objects.length > 0) await client.send(new DeleteObjectsCommand({ Bucket, Delete: { Objects, Quiet: true } }));
    await Promise.all(
      keys.filter((key) => !isPlain(key)).map((Key) => client.send(new DeleteObjectCommand({ Bucket, Key }))),
    );
    ContinuationToken = page.NextContinuationToken;
  } while (ContinuationToken);

  // The embedded server cannot list uploads, and a user's credentials may not be allowed to.
  const unfinished = await client.send(new ListMultipartUploadsCommand({ Bucket, Prefix })).catch((error: unknown) => {
    if (statusOf(error) !== 501 && statusOf(error) !== 403) throw error;
  });
  for (const { Key, UploadId } of unfinished?.Uploads ?? []) {
    if (Key?.startsWith(Prefix)) await client.send(new AbortMultipartUploadCommand({ Bucket, Key, UploadId }));
  }
}
