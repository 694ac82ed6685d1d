import { memoryStorage } from "@portwise/adapter-memory";
import { behavesLike, fileSystemRole } from "@portwise/conformance";
import { describe, expect, it } from "vitest";
import { fileSystemOn } from "./index.js";

function setUp() {
  const storage = memoryStorage();
  async function tearDown() {
    const litter = [];
    for await (const key of storage.keys({ prefix: ".portwise/" })) litter.push(key);
    expect(litter).toEqual([]);
  }
  return { fileSystem: fileSystemOn(storage), connect: () => fileSystemOn(storage.connect()), tearDown };
}

behavesLike(fileSystemRole, { name: "fileSystemOn(memoryStorage)", setUp }, { describe, it });
