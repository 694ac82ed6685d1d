import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@portwise/rigs/scratch";
import { expect, it, onTestFinished } from "vitest";

const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");

it("the README's test fails with exactly the trace that the README shows", async () => {
  const [, sample, trace] = /```ts no-run\n(.*?)```\s+```text\n(.*?)\n```/s.exec(readme);
  const { path, remove } = await scratchFolder();
  onTestFinished(remove);
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(path, "node_modules"));
  writeFileSync(join(path, "main.mts"), sample);

  await expect(import(join(path, "main.mts"))).rejects.toHaveProperty("message", trace);
});
