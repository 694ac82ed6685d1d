import type { ProcessPorts } from "@portwise/adapter-memory";
import { recordsOutbox, signedUrls } from "@portwise/toolkit";
import type { Payments } from "../src/payments.js";

export const form = { product: "mug", name: "Ada", email: "ada@example.com", card: "test_accepted" } as const;

type Ports = Pick<ProcessPorts, "records" | "storage" | "notifier" | "clock" | "platform">;

/** The shop on a `memoryWorld`, or on one process of `explore`. */
export function simulatedShop({ records, storage, notifier, clock, platform }: Ports, payments: Payments) {
  const outbox = recordsOutbox({ records, clock, notifier });
  const urls = signedUrls(storage, { baseUrl: "/files", secret: "a secret for tests", clock });
  const errors: unknown[] = [];
  const onError = (error: unknown) => void errors.push(error);
  return { records, outbox, payments, files: storage, urls, clock, platform, linkMs: 60_000, onError, errors };
}
