import { indexedDbStorage } from "@portwise/adapter-indexeddb";
import type { OpenedPlatform } from "../platform.js";

export function deleteDatabase(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.deleteDatabase(name);
    request.onsuccess = () => resolve();
    request.onerror = () => reject(request.error);
  });
}

export default function open(): OpenedPlatform {
  return {
    storage: {
      name: "indexedDbStorage",
      setUp() {
        const name = `portwise-${crypto.randomUUID()}`;
        const connect = () => indexedDbStorage({ name });
        return { storage: connect(), connect, tearDown: () => deleteDatabase(name) };
      },
    },
  };
}
