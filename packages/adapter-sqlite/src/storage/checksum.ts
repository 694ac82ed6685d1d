import zlib from "node:zlib";

/** For runtimes without `zlib.crc32`, such as Node before 20.15: a gzip member ends with the same sum. */
export function crc32ByGzip(data: Uint8Array | string): number {
  const member = zlib.gzipSync(data, { level: 0 });
  return member.readUInt32LE(member.length - 8);
}

const crc32: (data: Uint8Array | string) => number = zlib.crc32 ?? crc32ByGzip;

/** SQLite notices damage to its own structure, but not to the values in it. Signed, which fits in four bytes. */
export function checksumOf(data: Uint8Array | string): number {
  return crc32(data) | 0;
}
