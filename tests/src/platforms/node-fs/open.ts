import { fsStorage } from "@portwise/adapter-node-fs";
import { scratchFolder } from "@portwise/rigs/scratch";
import type { OpenedPlatform } from "../platform.js";

export default function open(): OpenedPlatform {
  return {
    storage: {
      name: "fsStorage",
      async setUp() {
        const folder = await scratchFolder();
        const connect = () => fsStorage({ root: folder.path });
        return { storage: connect(), connect, tearDown: folder.remove };
      },
    },
  };
}
