import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { storageRole } from "@portwise/conformance";
import { scratchFolder } from "@portwise/rigs/scratch";
import { expect, it, onTestFinished } from "vitest";
import { adapters } from "../workspace.js";

const firstRule = ["--role", "storage", "--rule", storageRole.rules[0]?.id ?? ""];

async function start(args: string[], variables: NodeJS.ProcessEnv = {}) {
  const { path, remove } = await scratchFolder();
  onTestFinished(remove);
  const temp = join(path, "temp");
  await mkdir(temp);
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PORTWISE_"));
  const env = { ...Object.fromEntries(inherited), TMPDIR: temp, ...variables };
  const main = join(import.meta.dirname, "../../dist/conformance/main.js");
  const child = spawn(process.execPath, [main, ...args, "--out", path], { env });
  const run = {
    child,
    output: "",
    code: once(child, "close").then(([code]) => code),
    litter: () => readdir(temp),
    report: async () => JSON.parse(await readFile(join(path, "certificate.json"), "utf8")),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (run.output += chunk));
  return run;
}

it("runs the adapters that are named, and says that the others were left out", async () => {
  const run = await start(["memory", "sqlite", ...firstRule]);
  expect(await run.code, run.output).toBe(0);
  expect(run.output).toMatch(/sqlite +1\/\d+ +node +storage/);
  expect(run.output).toMatch(/\d+ targets left out/);
  expect((await run.report()).notRun).toContainEqual({ target: "s3", reason: "It was not asked for." });
  expect((await run.report()).outcome).toBe("partial");
  expect(await run.litter()).toEqual([]);
});

it.each([
  ["indexeddb", { CHROMIUM_PATH: "/no/such/browser" }, "Set CHROMIUM_PATH"],
  ["indexeddb", { CHROMIUM_PATH: process.execPath }, "Set CHROMIUM_PATH"],
  ["indexeddb", { PORTWISE_BROWSER: "webkit", WEBKIT_PATH: "/no/such/browser" }, "set WEBKIT_PATH"],
  ["s3", { PORTWISE_S3_REGION: "eu-west-1" }, "also set PORTWISE_S3_ENDPOINT"],
])("does not pass %s when it cannot run, and gives the cure", async (adapter, variables, cure) => {
  const run = await start(["memory", adapter, ...firstRule], variables);
  expect(await run.code).toBe(1);
  expect(run.output).toContain(`NOT RUN ${adapter}`);
  expect(run.output).toContain(cure);
  expect((await run.report()).outcome).toBe("incomplete");
});

it("shares an adapter's rules between workers, and misses none", async () => {
  const args = ["sqlite", "--role", "storage", "--skip", "failure,scale,listing/many-keys,conditions/size-limit"];
  const run = await start([...args, "--workers", "3"]);
  expect(await run.code, run.output).toBe(0);
  const { targets, certificates } = await run.report();
  const passed = certificates.flatMap(({ rules }) => rules).filter((rule) => rule.status === "passed");
  const left = /^(failure\/|scale\/|listing\/many-keys$|conditions\/size-limit$)/;
  expect(targets[0].status).toBe("finished");
  expect(passed.map(({ id }) => id)).toEqual(storageRole.rules.map(({ id }) => id).filter((id) => !left.test(id)));
  expect(run.output.match(/as storage: \d+ passed/g)).toEqual([`as storage: ${passed.length} passed`]);
  expect(await run.litter()).toEqual([]);
});

it("leaves nothing behind after Ctrl-C", async () => {
  const run = await start(["sqlite"]);
  await expect.poll(() => run.output, { timeout: 60_000 }).toContain("sqlite: starting");
  // Each worker has a mailbox, so this waits until a second one has joined.
  const mailboxes = async () => (await run.litter()).filter((name) => name.startsWith("portwise-run-")).length;
  await expect.poll(mailboxes, { timeout: 60_000 }).toBeGreaterThan(1);
  run.child.kill("SIGINT");
  expect(await run.code).toBe(130);
  expect(await run.litter()).toEqual([]);
  expect((await run.report()).targets[0].status).toBe("interrupted");
});

const adapterNames = adapters().map(({ name }) => name);

it.each([
  ["sqlit", `The adapters are: ${adapterNames.join(", ")}.`],
  ["--runtime node18", "The runtimes are: node22, node24, bun, deno, workerd, browser, wine, all."],
  ["sqlite --runtime workerd", "sqlite does not run under --runtime workerd"],
  ["memory --workers 0", "--workers takes a whole number"],
  ["memory --ceph", "--ceph applies to s3,"],
  ["memory --role storag", "--role storag matches no role"],
])("refuses %s", async (line, message) => {
  const run = await start(line.split(" "));
  expect(await run.code).toBe(2);
  expect(run.output).toContain(message);
});
