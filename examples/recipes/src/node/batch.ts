import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { realFileSystem } from "@portwise/adapter-node-fs";
import { scriptedInteraction } from "@portwise/toolkit";
import { runInNode } from "./run.js";

const sample = fileURLToPath(new URL("../../sample.answers", import.meta.url));

await runInNode({
  unattended: true,
  interaction(path = sample) {
    const script = realFileSystem({ root: dirname(resolve(path)) }).file(basename(path));
    return scriptedInteraction({ script, output: console.log });
  },
});
