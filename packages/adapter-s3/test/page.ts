import { S3Client } from "@aws-sdk/client-s3";
import { type ArmedFault, type BackendFaults, storageRole, suite } from "@portwise/conformance";
import type { S3Bucket } from "@portwise/rigs/s3";
import { s3Storage } from "../dist/index.js";

// The harness gives the page these functions, which run in Node.
declare function openPrefix(): Promise<S3Bucket & { prefix: string }>;
declare function removePrefix(prefix: string): Promise<void>;
declare function seedPrefix(prefix: string, keys: readonly string[]): Promise<void>;
declare function armFault(kind: keyof BackendFaults, skip: number): Promise<void>;
declare function endFault(): Promise<boolean>;

async function arm(kind: keyof BackendFaults, skip: number): Promise<ArmedFault> {
  await armFault(kind, skip);
  return { end: () => endFault() };
}

export default suite(storageRole, {
  name: "s3Storage in a browser",
  async setUp() {
    const { config, bucket, prefix } = await openPrefix();
    const client = new S3Client(config);
    const connect = () => s3Storage({ client, bucket, prefix });
    return {
      storage: connect(),
      connect,
      faults: { refuse: (skip) => arm("refuse", skip), loseReply: (skip) => arm("loseReply", skip) },
      seed: (keys) => seedPrefix(prefix, keys),
      tearDown: () => removePrefix(prefix),
    };
  },
});
