import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import type { Report } from "../src/reports/index.js";

const command = fileURLToPath(new URL("../bin/portwise-conformance.js", import.meta.url));

/** A harness of three rules, whose adapter runs `middle` during the second. */
export function harnessThat(middle: string, more = ""): string {
  return `
    const rule = (id) => ({ id, title: "Title", check: ({ port }) => port.call(id) });
    const role = { name: "queue", rules: ["a/first", "a/middle", "b/last"].map(rule) };
    const port = { async call(id) { if (id === "a/middle") { ${middle} } } };
    export default { role, harness: { name: "myQueue", setUp: () => ({ port, ${more} }) } };`;
}

/** A third party's package, in which the built command can be run. */
export async function projectWith(harness: string) {
  const cwd = await mkdtemp(join(tmpdir(), "portwise-"));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  await writeFile(join(cwd, "package.json"), '{ "name": "my-queue", "version": "4.5.6", "type": "module" }');
  await writeFile(join(cwd, "harness.js"), harness);
  const start = (...args: string[]) => {
    const child = spawn(process.execPath, [command, ...args], { cwd });
    const ended = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
    return { child, ended: ended.then(([[code], stdout, stderr]) => ({ code, stdout, stderr })) };
  };
  const read = (name: string) => readFile(join(cwd, name), "utf8");
  return {
    start,
    read,
    run: (...args: string[]) => start(...args).ended,
    report: async (): Promise<Report> => JSON.parse(await read("conformance-reports/certificate.json")),
  };
}
