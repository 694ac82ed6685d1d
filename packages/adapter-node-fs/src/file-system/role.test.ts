import { readdir } from "node:fs/promises";
import { behavesLike, fileSystemRole } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";
import { describe, expect, it } from "vitest";
import { realFileSystem } from "./index.js";

async function setUp() {
  const { path, remove } = await scratchFolder();
  const connect = () => realFileSystem({ root: path });
  async function tearDown() {
    const names = await readdir(path, { recursive: true });
    await remove();
    expect(names.filter((name) => name === ".portwise" || name.endsWith(".tmp"))).toEqual([]);
  }
  return { fileSystem: connect(), connect, tearDown };
}

behavesLike(fileSystemRole, { name: "realFileSystem", setUp }, { describe, it });
