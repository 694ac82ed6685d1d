export type { FileTree } from "./literal.js";
export {
  type FileSystemControls,
  type MemoryFileSystem,
  type MemoryFileSystemOptions,
  memoryFileSystem,
} from "./memory-file-system.js";
