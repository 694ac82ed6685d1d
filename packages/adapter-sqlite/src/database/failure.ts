import { callError, type DriverCall, isPortError, type PortError, type PortErrorCode } from "@portwise/ports";

/** A failure that the adapter finds by itself, before it knows which call to word it for. */
export class StoreFault extends Error {
  readonly code: PortErrorCode;

  constructor(code: PortErrorCode, detail: string, options?: ErrorOptions) {
    super(detail, options);
    this.code = code;
  }
}

export function damaged(what: string): StoreFault {
  return new StoreFault("corrupt", `The database is damaged: ${what}. Restore it from a backup.`);
}

/** SQLite's extended result code, or the system's error name. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : "";
}

/** Another connection is in the way, and the same step can be tried again. */
export function isBusy(error: unknown): boolean {
  return /^SQLITE_(BUSY|PROTOCOL)/.test(codeOf(error));
}

const full = "The disk has no room for the database to grow. Free some space, or delete data.";
const refused = "Check that the file and its folder can be read and written.";
const restore = "It is damaged, or not a SQLite database. Check the path, or restore it from a backup.";

const meanings: readonly (readonly [RegExp, PortErrorCode, string])[] = [
  [/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT|EFBIG)$/, "full", full],
  // The adapter's statements are fixed, so a plain error means that its tables are not as it made them.
  [/^SQLITE_(CORRUPT|NOTADB|IOERR_SHORT_READ|IOERR_CORRUPTFS|ERROR$)/, "corrupt", restore],
  [/^(SQLITE_(READONLY|PERM|AUTH)|EACCES|EPERM|EROFS)/, "permission-denied", refused],
  [/^(EISDIR|ENOTDIR|EEXIST|ENAMETOOLONG|ELOOP)$/, "invalid-argument", "The path cannot name a file. Choose another."],
  [/^SQLITE_TOOBIG$/, "too-large", "The value is over SQLite's size limit. Store less at a time."],
];

export function portFailure(
  error: unknown,
  call: DriverCall,
  subject: string | undefined,
  path: string,
  outcomeUnknown = false,
): PortError {
  if (isPortError(error)) return error;
  if (error instanceof StoreFault) {
    return callError(error.code, call.operation, subject, { cause: error.cause, detail: error.message });
  }
  const [, code = "unavailable", advice = "Try again later, and see the error's cause."] =
    meanings.find(([pattern]) => pattern.test(codeOf(error))) ?? [];
  const said = (error as Error | undefined)?.message ?? String(error);
  const detail = `The database ${JSON.stringify(path)} reported: ${said}. ${advice}`;
  return callError(code, call.operation, subject, { cause: error, outcomeUnknown, detail });
}
