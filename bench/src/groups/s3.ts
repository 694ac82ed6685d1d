import { GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { s3Storage } from "@portwise/adapter-s3";
import { type S3Bucket, s3Client, startS3 } from "@portwise/rigs/s3";
import { startS3Proxy } from "@portwise/rigs/s3-proxy";
import { cpuMs } from "../measuring/cpu-time.js";
import type { Session } from "../measuring/session.js";
import { countOf, flights, mostInFlight, spreadKeys, storeOf, workload } from "../measuring/workload.js";

async function compareCalls(session: Session, server: S3Bucket): Promise<void> {
  const { bucket } = server;
  // With a client each, the server would drop the idle connections of the side that waits.
  const client = s3Client(server);
  const storage = s3Storage({ client, bucket, prefix: "ours/" });
  const keys = spreadKeys(mostInFlight + 1);
  const ours = await workload(storeOf("s3Storage", storage), keys);
  const bare = await workload(
    {
      name: "the bare SDK",
      put: (key, Body) => client.send(new PutObjectCommand({ Bucket: bucket, Key: `bare/${key}`, Body })),
      async get(key) {
        const { Body } = await client.send(new GetObjectCommand({ Bucket: bucket, Key: `bare/${key}` }));
        return Body?.transformToByteArray();
      },
      bytesOf: (found) => found,
    },
    keys,
  );
  for (const work of ["put", "get"] as const) {
    for (const inFlight of flights) await session.slower(4).compare(work, inFlight, ours[work], [[bare[work], 0.9]]);
    // The server is slow enough to hide what a client adds.
    await session.slower(1, cpuMs).compare(`${work}, by the client's CPU time`, 1, ours[work], [[bare[work]]]);
  }
  await storage.close();
  client.destroy();
}

async function countRequests(session: Session, server: S3Bucket): Promise<void> {
  const proxy = await startS3Proxy(server);
  const client = s3Client(proxy);
  const storage = s3Storage({ client, bucket: proxy.bucket, prefix: "counted/" });
  const calls: [name: string, call: (key: string) => Promise<unknown>, atMost?: number][] = [
    ["put", (key) => storage.put(key, key), 1],
    ["get", (key) => storage.get(key), 1],
    ["head", (key) => storage.head(key), 1],
    ["copy", (key) => storage.copy(key, `${key}-copy`)],
    ["list", (prefix) => countOf(storage.list({ prefix }))],
    ["delete", (key) => storage.delete(key), 1],
    ["get of a missing key", (key) => storage.get(key), 1],
    ["conditional put (the first also tests the server)", (key) => storage.put(key, key, { ifAbsent: true })],
    ["update", (key) => storage.update(key, () => "changed")],
  ];
  for (const [name, call, atMost] of calls) {
    const samples: number[] = [];
    for (const key of spreadKeys(5)) {
      proxy.requests.length = 0;
      await call(key);
      samples.push(proxy.requests.length);
    }
    session.figure({ work: `requests: ${name}`, unit: "a call", samples, atMost });
  }
  await storage.close();
  client.destroy();
  await proxy.stop();
}

export default async function s3(session: Session): Promise<void> {
  const server = await startS3("embedded");
  try {
    session.setting("Both sides", `One default \`S3Client\`, and one ${server.name} server on loopback`);
    if (session.wants("put", "get")) await compareCalls(session, server);
    if (session.wants("requests")) await countRequests(session, server);
  } finally {
    await server.stop();
  }
}
