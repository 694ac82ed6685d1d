import { randomBytes } from "node:crypto";

/**
 * Makes names that never repeat. A counter in the file would cost a page in each commit, and would run again over
 * old numbers once the file is restored from a backup.
 */
export function tokenSource(): () => string {
  const origin = randomBytes(12).toString("base64url");
  let count = 0;
  return () => origin + (count++).toString(36);
}
