import { memoryFileSystem } from "@portwise/adapter-memory";
import { fileSystemRole, type Suite, suite } from "@portwise/conformance";

export default function fileSystemSuites(): Suite[] {
  return [true, false].map((caseSensitive) =>
    suite(fileSystemRole, {
      name: caseSensitive ? "memoryFileSystem" : "memoryFileSystem (case-insensitive)",
      setUp() {
        const fileSystem = memoryFileSystem({ caseSensitive });
        return { fileSystem, connect: fileSystem.connect };
      },
    }),
  );
}
