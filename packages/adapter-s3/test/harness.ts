import {
  type ArmedFault,
  type BackendFaults,
  type Harness,
  type StorageFixture,
  storageRole,
  suite,
} from "@portwise/conformance";
import { faultProxy } from "@portwise/conformance/node";
import { NoBrowserError } from "@portwise/rigs/browser";
import { notRunSuite } from "@portwise/rigs/portable";
import { inBrowser, type RemoteSuites } from "@portwise/rigs/remote";
import { chosenS3, removeScratchPrefix, s3Client, scratchPrefix, startS3 } from "@portwise/rigs/s3";
import { suitesOnStorage } from "../../toolkit/test-dist/on-storage.js";
import { s3Storage } from "../dist/index.js";
import { signedUrlsSuite } from "./signed-urls-suite.js";

const kind = chosenS3();
const server = await startS3(kind);

// The proxy changes the host name, which only a server on loopback is sure to accept.
const { protocol, hostname, port, pathname } = new URL(server.config.endpoint);
const isLocal = protocol === "http:" && ["127.0.0.1", "localhost"].includes(hostname) && server.config.forcePathStyle;
const proxy = isLocal ? await faultProxy({ host: hostname, port: Number(port || 80) }) : undefined;
const config = proxy ? { ...server.config, endpoint: `http://127.0.0.1:${proxy.port}${pathname}` } : server.config;

/**
 * Turns a client's retries off while a fault is armed. It needs them at other times, since a server may close an
 * idle connection just as it is used again.
 */
function withoutRetries(faults: BackendFaults, client: ReturnType<typeof s3Client>): BackendFaults {
  const retrying = { maxAttempts: client.config.maxAttempts, retryStrategy: client.config.retryStrategy };
  const { maxAttempts, retryStrategy } = s3Client({ config: Object.assign({ maxAttempts: 1 }, config) }).config;
  const arm = (kind: keyof BackendFaults) => async (skip: number) => {
    Object.assign(client.config, { maxAttempts, retryStrategy });
    const fault = await faults[kind]?.(skip);
    return {
      end() {
        Object.assign(client.config, retrying);
        return fault?.end() ?? false;
      },
    };
  };
  return { refuse: arm("refuse"), loseReply: arm("loseReply") };
}

function storageHarness({ retriesFaults = true } = {}): Harness<StorageFixture> {
  return {
    name: "s3Storage",
    setUp() {
      const client = s3Client({ config });
      const { prefix, remove } = scratchPrefix(server);
      const connect = () => s3Storage({ client, bucket: server.bucket, prefix });
      const tearDown = () => {
        client.destroy();
        return remove();
      };
      const faults = proxy && (retriesFaults ? proxy.faults : withoutRetries(proxy.faults, client));
      return { storage: connect(), connect, faults, seed: server.seed?.bind(server, prefix), tearDown };
    },
  };
}

let armed: ArmedFault | undefined;
const expose = {
  openPrefix: () => ({ config, bucket: server.bucket, prefix: scratchPrefix(server).prefix }),
  removePrefix: (prefix: string) => removeScratchPrefix(server, prefix),
  seedPrefix: (prefix: string, keys: string[]) => server.seed?.(prefix, keys),
  async armFault(fault: keyof BackendFaults, skip: number) {
    armed = await proxy?.faults[fault]?.(skip);
  },
  endFault: () => armed?.end(),
};

async function startBrowser(): Promise<RemoteSuites> {
  try {
    return await inBrowser(new URL("./page.js", import.meta.url), { expose });
  } catch (error) {
    if (!(error instanceof NoBrowserError)) throw error;
    return { suites: [notRunSuite(storageRole, "s3Storage in a browser", error.message)], close: async () => {} };
  }
}

// The embedded server allows any origin. Another bucket has no CORS rule for the page.
const browser = kind === "embedded" ? await startBrowser() : undefined;

export async function afterAll() {
  await browser?.close();
  await proxy?.close();
  await server.stop();
}

export const quickSuites = [suite(storageRole, storageHarness()), ...(browser?.suites ?? [])];
export const quickRules = /^(?:objects|ranges|copy)\//;

// The storage role has the SDK's default retries. Above it they would hide most faults, and slow each sweep.
export default [
  ...quickSuites,
  signedUrlsSuite(server, kind),
  ...suitesOnStorage(storageHarness({ retriesFaults: false })),
];
