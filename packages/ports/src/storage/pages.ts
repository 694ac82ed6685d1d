import { compareUtf8 } from "../calls/text.js";
import type { ListRequest, StorageDriver } from "./driver.js";
import { portableAfter } from "./keys.js";
import type { BrowseEntry } from "./storage.js";

// The generic forms of a driver's optional listings.

export function keyPages(driver: StorageDriver, request: ListRequest): AsyncIterable<readonly string[]> {
  return driver.keys?.(request) ?? keysOfList(driver, request);
}

async function* keysOfList(driver: StorageDriver, request: ListRequest): AsyncGenerator<string[]> {
  for await (const page of driver.list(request)) yield page.map((object) => object.key);
}

export function browsePages(
  driver: StorageDriver,
  request: ListRequest,
  maxKeyBytes: number,
): AsyncIterable<readonly BrowseEntry[]> {
  return driver.browse?.(request) ?? foldFolders(driver, request, maxKeyBytes);
}

async function* foldFolders(
  driver: StorageDriver,
  request: ListRequest,
  maxKeyBytes: number,
): AsyncGenerator<BrowseEntry[]> {
  let folder: string | undefined;
  let after: string | undefined = request.after;
  while (after !== undefined) {
    const pages: ReturnType<StorageDriver["list"]> = driver.list({ ...request, after });
    after = undefined;
    for await (const page of pages) {
      const entries: BrowseEntry[] = [];
      let folded = 0;
      for (const object of page) {
        if (folder !== undefined && object.key.startsWith(folder)) {
          folded++;
          continue;
        }
        const slash = object.key.indexOf("/", request.prefix.length);
        folder = slash < 0 ? undefined : object.key.slice(0, slash + 1);
        folded = 0;
        entries.push(folder === undefined ? { kind: "object", ...object } : { kind: "folder", key: folder });
      }
      yield entries;
      // A page that ends deep in a folder suggests a big one, and a new listing past it is cheaper than reading on.
      if (folder === undefined || folded === 0) continue;
      const past = portableAfter(`${folder}\u{10ffff}`, maxKeyBytes);
      if (compareUtf8(past, page.at(-1)?.key ?? "") <= 0) continue;
      after = past;
      break;
    }
  }
}
