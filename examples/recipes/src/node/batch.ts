import { parse, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { realFileSystem } from "@portwise/adapter-node-fs";
import { scriptedInteraction } from "@portwise/toolkit";
import { runInNode } from "./run.js";

const sample = fileURLToPath(new URL("../../sample.answers", import.meta.url));

await runInNode({
  unattended: true,
  interaction(path = sample, encoding) {
    // From the root, so that errors give the file's whole path, and a link may lead anywhere.
    const whole = resolve(path);
    const { root } = parse(whole);
    const script = realFileSystem({ root }).file(whole.slice(root.length).replaceAll(sep, "/"));
    return scriptedInteraction({ script, encoding, output: console.log });
  },
});
