import type { ObjectSummary, StorageDriverInfo } from "@portwise/ports";
import type { R2Head } from "./binding.js";
import { failure, type Task } from "./requests.js";

export function summaryOf({ key, size, etag, uploaded }: R2Head): ObjectSummary {
  return { key, size, version: etag, lastModified: uploaded.getTime() };
}

export function infoOf(task: Task, object: R2Head): StorageDriverInfo {
  const { "portwise-metadata": pack, ...entries } = object.customMetadata ?? {};
  const plain = Object.entries(entries).filter(([name]) => !name.startsWith("portwise-"));
  return {
    ...summaryOf(object),
    contentType: object.httpMetadata?.contentType || "application/octet-stream",
    metadata: Object.fromEntries(pack === undefined ? plain : [...unpack(task, pack), ...plain]),
  };
}

/** The entries that `s3Storage`, on the same bucket, could not send as headers. docs/internals/s3.md has the format. */
function unpack(task: Task, pack: string): [string, string][] {
  const [, format, base64 = ""] = /^(\d+):(.*)$/.exec(pack) ?? [];
  if (Number(format) > 1) {
    throw failure(
      task,
      "unsupported",
      `Its metadata has the newer format ${format}. Upgrade @portwise/adapter-cloudflare.`,
    );
  }
  try {
    if (format !== "1") throw new SyntaxError("The format number is missing.");
    return atob(base64).split("\xff").map(entryOf);
  } catch {
    throw failure(task, "corrupt", "Its portwise-metadata entry is damaged. Overwrite the object.");
  }
}

/** Takes a character for each byte of `name=value` in UTF-8. */
function entryOf(bytes: string): [string, string] {
  const text = decodeURIComponent(bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new SyntaxError("An entry has no name.");
  return [name, value];
}
