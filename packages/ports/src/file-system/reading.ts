import { untilAborted } from "../calls/abort.js";
import { type Bytes, wholeBytes } from "../calls/body.js";
import { driverFailure } from "../calls/failure.js";
import { signalOf } from "../calls/options.js";
import type { FileSystemCall, FileSystemOperation } from "./driver.js";
import { unusable } from "./failures.js";
import type { FsStat } from "./file-system.js";
import type { Medium } from "./medium.js";
import { withEitherSignal } from "./signals.js";
import type { View } from "./view.js";

/** Runs a call that changes nothing. An abort ends it at once, and `close` still waits for the driver. */
export function reading<T>(
  view: View,
  operation: FileSystemOperation,
  path: string,
  options: unknown,
  work: (call: FileSystemCall) => Promise<T>,
): Promise<T> {
  if (options === undefined && !view.signal) return readingToItsEnd(view, { operation, signal: undefined }, path, work);
  return (async () => {
    view.lifetime.checkOpen(operation, path);
    return withEitherSignal(signalOf(options, operation, path), view.signal, (signal) =>
      untilAborted(readingToItsEnd(view, { operation, signal }, path, work), signal),
    );
  })();
}

async function readingToItsEnd<T>(
  { lifetime, medium: { inFlight } }: View,
  call: FileSystemCall,
  path: string,
  work: (call: FileSystemCall) => Promise<T>,
): Promise<T> {
  lifetime.checkOpen(call.operation, path);
  lifetime.enter();
  if (!inFlight.tryAcquire()) await inFlight.acquire();
  try {
    return await work(call);
  } catch (error) {
    throw driverFailure(error, call, path, false);
  } finally {
    inFlight.release();
    lifetime.leave();
  }
}

export async function exists(
  medium: Medium,
  path: string,
  kind: "file" | "directory",
  call: FileSystemCall,
): Promise<boolean> {
  if (path === "/") return true;
  const location = await medium.locate(path, kind, call, { follow: true, brief: true });
  if (location.kind === "outside") throw unusable(location, kind, call.operation, path);
  return location.kind === kind;
}

export async function stat(medium: Medium, path: string, call: FileSystemCall): Promise<FsStat | undefined> {
  const location = await medium.locate(path, "file", call, { follow: true, brief: true });
  if (location.kind === "outside") throw unusable(location, "file", call.operation, path);
  if (location.kind !== "file") return undefined;
  const { lastModified = 0, executable = false } = location;
  const size = location.size ?? (await medium.read(path, call))?.length;
  return size === undefined ? undefined : { size, lastModified, executable };
}

export async function readFile(medium: Medium, path: string, call: FileSystemCall): Promise<Bytes> {
  const bytes = await medium.read(path, call);
  if (bytes) return wholeBytes(bytes);
  const location = await medium.locate(path, "file", call, { follow: true });
  // A file that is there by now came after the read.
  throw unusable(
    location.kind === "file" ? { kind: "missing", path, nearest: "/" } : location,
    "file",
    call.operation,
    path,
  );
}
