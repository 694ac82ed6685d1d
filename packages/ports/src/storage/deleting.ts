import { invalid, kindOf, signalOf } from "../calls/options.js";
import type { ListRequest, StorageCall, StorageDriver } from "./driver.js";
import { keyListing, listRequest } from "./listing.js";
import type { View } from "./view.js";
import { applyChange } from "./writing.js";

const batchKeys = 1000;
const deletesInFlight = 16;

export async function deletePrefix(view: View, prefix: string, options: unknown): Promise<void> {
  // A listing may leave its prefix out. Here that would delete everything by accident.
  if (typeof prefix !== "string")
    throw invalid("deletePrefix", prefix, `The prefix must be a string, not ${kindOf(prefix)}.`);
  const request = listRequest(view, "deletePrefix", { prefix, signal: signalOf(options, "deletePrefix", prefix) });
  if (!request) return;
  const { driver } = view;
  await applyChange(
    request,
    prefix,
    () => driver.deletePrefix?.(request.prefix, request) ?? deleteListed(view, request),
  );
}

async function deleteListed(view: View, request: ListRequest): Promise<void> {
  const { driver } = view;
  for await (const page of keyListing.pages(view, request)) {
    const keys = page.filter((key) => keyListing.show(view, key, request) !== undefined);
    for (let start = 0; start < keys.length && !request.signal?.aborted; start += batchKeys) {
      const batch = keys.slice(start, start + batchKeys);
      await (driver.deleteMany?.(batch, request) ?? deleteEach(driver, batch, request));
    }
    if (request.signal?.aborted) return;
  }
}

async function deleteEach(driver: StorageDriver, keys: readonly string[], call: StorageCall): Promise<void> {
  const queue = keys.values();
  let failure: { error: unknown } | undefined;
  const work = async (): Promise<void> => {
    try {
      for (const key of queue) {
        if (failure || call.signal?.aborted) return;
        await driver.delete(key, call);
      }
    } catch (error) {
      failure ??= { error };
    }
  };
  await Promise.all(Array.from({ length: Math.min(deletesInFlight, keys.length) }, work));
  if (failure) throw failure.error;
}
