import { createStorage, type Storage, type StorageCall } from "@portwise/ports";
import { browseObjects, listObjects } from "./listing.js";
import { type R2StorageOptions, settingsOf } from "./options.js";
import { headObject, readObject } from "./reading.js";
import { sendChange, type Task } from "./requests.js";
import { copyObject, deleteObject, putObject, uploadObject } from "./writing.js";

/**
 * Storage in an R2 bucket, through a Worker's binding. Objects sit at their own keys, so other programs can share the
 * bucket. It makes no request until it is used, so make one in each handler.
 *
 * @example
 * ```ts no-run
 * import { type R2Binding, r2Storage } from "@portwise/adapter-cloudflare";
 *
 * export default {
 *   async fetch(request: Request, env: { BUCKET: R2Binding }): Promise<Response> {
 *     const storage = r2Storage({ bucket: env.BUCKET });
 *     await storage.put("notes/today.txt", await request.text(), { contentType: "text/plain" });
 *     return new Response("Saved");
 *   },
 * };
 * ```
 */
export function r2Storage(options: R2StorageOptions): Storage {
  const settings = settingsOf(options);
  const task = (call: StorageCall, subject: string | undefined): Task => ({ ...settings, call, subject });
  return createStorage({
    chunkBytes: settings.partBytes,
    head: (key, call) => headObject(task(call, key), key),
    read: (key, request) => readObject(task(request, key), key, request),
    write: (key, bytes, request) => putObject(task(request, key), key, bytes, request),
    writeStream: (key, chunks, request) => uploadObject(task(request, key), key, chunks, request),
    copy: (from, to, call) => copyObject(task(call, from), from, to),
    delete: (key, call) => deleteObject(task(call, key), key),
    deleteMany: (keys, call) => sendChange(task(call, keys[0]), () => settings.bucket.delete([...keys])),
    list: (request) => listObjects(task(request, request.prefix), request),
    browse: (request) => browseObjects(task(request, request.prefix), request),
  });
}
