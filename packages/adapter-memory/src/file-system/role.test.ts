import { behavesLike, fileSystemRole } from "@portwise/conformance";
import { describe, it } from "vitest";
import { memoryFileSystem } from "./index.js";

for (const caseSensitive of [true, false]) {
  const setUp = () => {
    const fileSystem = memoryFileSystem({ caseSensitive });
    return { fileSystem, connect: fileSystem.connect };
  };
  behavesLike(
    fileSystemRole,
    { name: `memoryFileSystem({ caseSensitive: ${caseSensitive} })`, setUp },
    { describe, it },
  );
}
