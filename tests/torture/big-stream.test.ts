import { startS3 } from "@portwise/rigs/s3";
import { expect, it, onTestFinished } from "vitest";
import { localAdapters } from "../src/torture/local-stores.js";
import { startProcess, testFolder } from "./local/processes.js";
import { scaled } from "./scale.js";

// Even the short stream is longer than the memory allowed, so an adapter that gathers it fails.
const mebibytes = scaled(1024, 224);
const bytes = mebibytes * 1024 ** 2;

async function embeddedBucket() {
  const server = await startS3("embedded");
  onTestFinished(() => server.stop());
  return { config: server.config, bucket: server.bucket };
}

it.for([...localAdapters, "s3"])(
  `%s streams ${mebibytes} MiB in and out with under 200 MiB of added memory`,
  async (adapter) => {
    const store = adapter === "s3" ? await embeddedBucket() : { adapter, folder: await testFolder() };
    const streamer = startProcess<{ addedMiB: number }>("big-stream", { store, bytes });
    expect(await streamer.ended).toBe(0);
    const [figures] = streamer.messages;
    console.log(adapter, figures);
    expect(figures).toMatchObject({ size: bytes, intact: true });
    expect(figures?.addedMiB).toBeLessThan(200);
  },
);
