import { setTimeout as sleep } from "node:timers/promises";
import { callError, type DriverCall, isPortError, type PortErrorCode } from "@portwise/ports";

/** A failure whose code and wording are known, raised where the call that it belongs to is not. */
export class Refusal extends Error {
  readonly reason: PortErrorCode;

  constructor(reason: PortErrorCode, detail: string, cause?: unknown) {
    super(detail, { cause });
    this.reason = reason;
  }
}

export function damaged(path: string, cure = "Restore it from a backup, or overwrite or delete the key."): Refusal {
  return new Refusal("corrupt", `${path} is damaged. ${cure}`);
}

export function errnoOf(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : "";
}

const nothingThere = new Set(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP", "EILSEQ", "EINVAL"]);

/** Whether a look-up failed because the path names nothing, or could never name anything on this disk. */
export function isMissing(error: unknown): boolean {
  return nothingThere.has(errnoOf(error));
}

const denied = ["permission-denied", "Check the folder's permissions, and that the disk is writable."] as const;
const full = ["full", "Free some space, or raise the quota."] as const;
const broken = ["corrupt", "Check the file system, and restore the store from a backup."] as const;
const lockless = ["unsupported", "Keep the store on a local disk that supports file locks."] as const;
const meanings: Record<string, readonly [PortErrorCode, string]> = {
  EACCES: denied,
  EPERM: denied,
  EROFS: denied,
  ENOSPC: full,
  EDQUOT: full,
  // Node has no name for these on some versions: EDQUOT on Linux and macOS, then EBADMSG and EUCLEAN on Linux.
  "Unknown system error -122": full,
  "Unknown system error -69": full,
  "Unknown system error -74": broken,
  "Unknown system error -117": broken,
  EFBIG: ["too-large", "This disk cannot hold a file so large. Split the object."],
  EXDEV: ["unsupported", "The file lies on another device than the root. Open a store on that device."],
  ENOLCK: lockless,
  ENOTSUP: lockless,
};

/** The error that the application sees. `applied` says that the change may be on the disk already. */
export function diskFailure(error: unknown, call: DriverCall, subject: string, applied = false): unknown {
  if (isPortError(error)) return error;
  if (error instanceof Refusal) {
    const options = { detail: error.message, cause: error.cause, outcomeUnknown: applied };
    return callError(error.reason, call.operation, subject, options);
  }
  const [code, cure] = meanings[errnoOf(error)] ?? ["unavailable", "Check the disk, and try again."];
  const said = (error as Error | undefined)?.message ?? String(error);
  const detail = `The disk answered "${said}". ${cure}`;
  return callError(code, call.operation, subject, { cause: error, detail, outcomeUnknown: applied });
}

const passing = new Set(["EPERM", "EACCES", "EBUSY"]);
const patienceMs = 3000;

/** Windows refuses to touch a file while a reader, an indexer or a virus scanner has it open, so try again there. */
export async function patiently<T>(
  action: () => T | Promise<T>,
  signal: AbortSignal | undefined,
  platform: string = process.platform,
): Promise<T> {
  for (let waited = 0, pause = 1; ; waited += pause, pause = Math.min(pause * 2, 50)) {
    try {
      return await action();
    } catch (error) {
      if (platform !== "win32" || !passing.has(errnoOf(error)) || waited >= patienceMs) throw error;
    }
    await sleep(pause);
    signal?.throwIfAborted();
  }
}
