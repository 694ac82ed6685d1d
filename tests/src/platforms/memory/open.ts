import { memoryStorage } from "@portwise/adapter-memory";
import type { OpenedPlatform } from "../platform.js";

export default function open(): OpenedPlatform {
  return {
    storage: {
      name: "memoryStorage",
      setUp() {
        const storage = memoryStorage();
        return { storage, connect: storage.connect };
      },
    },
  };
}
