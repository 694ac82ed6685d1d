import { type FileSystemFixture, fileSystemRole, type Suite, suite } from "@portwise/conformance";
import type { Storage } from "@portwise/ports";
import { fileSystemOn } from "@portwise/toolkit";
import type { Platform } from "../platform.js";

export default function fileSystemSuites(platform: Platform): Suite[] {
  async function setUp(): Promise<FileSystemFixture> {
    const fixture = await platform.storage.setUp();
    const storages: Storage[] = [fixture.storage];
    return {
      fileSystem: fileSystemOn(fixture.storage),
      async connect() {
        const storage = (await fixture.connect?.()) ?? fixture.storage;
        storages.push(storage);
        return fileSystemOn(storage);
      },
      async tearDown() {
        for (const storage of storages) await storage.close();
        await fixture.tearDown?.();
      },
    };
  }
  return [suite(fileSystemRole, { name: `fileSystemOn(${platform.storage.name})`, setUp })];
}
