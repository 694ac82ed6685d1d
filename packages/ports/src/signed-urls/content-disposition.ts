import { invalid } from "../calls/options.js";

// Counts code points, as schema libraries and databases do, so an emoji is one character.
const validFileName = /^.{1,255}$/su;

/** `contentDisposition`, whose error names the application's call. */
export function attachmentHeader(fileName: unknown, operation: string, key?: string): string {
  if (fileName === undefined) return "attachment";
  if (typeof fileName !== "string" || !validFileName.test(fileName))
    throw invalid(operation, key, "fileName must be a string of 1 to 255 characters.");
  // Clients disagree on quotes, backslashes, "%", ";" and "=?…?=" in the plain form, so only the encoded one has them.
  const plain = fileName.replace(/[^ -~]|["\\%;/?]/gu, "_");
  if (plain === fileName) return `attachment; filename="${plain}"`;
  const encoded = encodeURIComponent(fileName.toWellFormed()).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

/**
 * The `Content-Disposition` header (RFC 6266) that makes a browser save an answer, under `fileName` if there is one.
 * The name may be any text of 1 to 255 characters: nothing in it can end the header or add to it.
 *
 * @example
 * ```ts
 * import { contentDisposition } from "@portwise/ports";
 *
 * const headers = { "content-disposition": contentDisposition("Résumé.txt") };
 * const response = new Response("Ada Lovelace", { headers });
 * ```
 */
export function contentDisposition(fileName?: string): string {
  return attachmentHeader(fileName, "contentDisposition");
}
