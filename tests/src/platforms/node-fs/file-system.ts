import { realFileSystem } from "@portwise/adapter-node-fs";
import { type FileSystemFixture, fileSystemRole, type Suite, suite } from "@portwise/conformance";
import type { FileSystem } from "@portwise/ports";
import { scratchFolder } from "@portwise/rigs/scratch";

async function setUp(): Promise<FileSystemFixture> {
  const { path, remove } = await scratchFolder();
  const connect = (): FileSystem => realFileSystem({ root: path });
  return { fileSystem: connect(), connect, tearDown: remove };
}

export default function fileSystemSuites(): Suite[] {
  return [suite(fileSystemRole, { name: "realFileSystem", setUp })];
}
