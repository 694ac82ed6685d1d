import { callError, type DriverCall, isPortError, type PortError, type PortErrorCode } from "@portwise/ports";

/** By the name of the browser's error. Each of these is known to leave the database as it was. */
const meanings: Record<string, [code: PortErrorCode, detail?: string] | undefined> = {
  QuotaExceededError: ["full"],
  ConstraintError: ["conflict"],
  NotReadableError: ["corrupt"],
  SecurityError: ["permission-denied"],
  NotSupportedError: ["unsupported", "There is no IndexedDB here. Use another adapter."],
  VersionError: [
    "unsupported",
    "The database has a newer or foreign format. Upgrade the adapter, or use another name.",
  ],
};

/** `committing` says whether the browser may have begun to commit. */
export function databaseFailure(
  cause: unknown,
  call: DriverCall,
  subject: string | undefined,
  committing?: boolean,
): PortError {
  if (isPortError(cause)) return cause;
  const [code, detail] = meanings[(cause as Error | null)?.name ?? ""] ?? ["unavailable"];
  return callError(code, call.operation, subject, {
    cause,
    detail,
    outcomeUnknown: committing && code === "unavailable",
  });
}
