import type { StorageDriverInfo, StorageWriteRequest } from "@portwise/ports";
import { damaged } from "../database/failure.js";
import { checksumOf } from "./checksum.js";

/** An object's content type and metadata as they are stored. */
export type Description = readonly [contentType: string, metadata: string, checksum: number];

export type InfoColumns = readonly [version: string, size: number, lastModified: number, ...Description];

// Most objects of a store are described alike.
let latest = { contentType: "", metadata: "", checksum: checksumOf("\n") };

function descriptionChecksum(contentType: string, metadata: string): number {
  if (latest.contentType !== contentType || latest.metadata !== metadata) {
    latest = { contentType, metadata, checksum: checksumOf(`${contentType}\n${metadata}`) };
  }
  return latest.checksum;
}

export function descriptionOf(request: StorageWriteRequest): Description {
  // SQLite replaces these two characters when it converts text for a UTF-16 database.
  const metadata = JSON.stringify(request.metadata).replace(
    /[\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );
  return [request.contentType, metadata, descriptionChecksum(request.contentType, metadata)];
}

export function infoOf(row: readonly [...InfoColumns, ...unknown[]]): StorageDriverInfo {
  const [version, size, lastModified, contentType, metadata, checksum] = row;
  if (descriptionChecksum(contentType, metadata) !== checksum || !Number.isSafeInteger(size) || size < 0) {
    throw damaged("the object's description does not match its checksum");
  }
  return { version, size, lastModified, contentType, metadata: metadata === "{}" ? {} : JSON.parse(metadata) };
}
