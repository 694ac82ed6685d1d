import { s3Storage } from "@portwise/adapter-s3";
import { s3Client, scratchPrefix, startS3 } from "@portwise/rigs/s3";
import type { OpenedPlatform, OpenOptions } from "../platform.js";

export default async function open(options: OpenOptions): Promise<OpenedPlatform> {
  const server = await startS3(options.s3);
  return {
    storage: {
      name: "s3Storage",
      setUp() {
        const client = s3Client(server);
        const { prefix, remove } = scratchPrefix(server);
        const connect = () => s3Storage({ client, bucket: server.bucket, prefix });
        const tearDown = () => {
          client.destroy();
          return remove();
        };
        return { storage: connect(), connect, tearDown };
      },
    },
    close: () => server.stop(),
  };
}
