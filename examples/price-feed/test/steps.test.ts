import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const token = "test+token/7Hq2ZmX9";
const script = (name: string) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));

async function startProvider(...args: string[]) {
  const env = { ...process.env, PRICE_FEED_TOKEN: token, PRICE_FEED_PORT: "0" };
  const child = spawn(process.execPath, [script("provider"), ...args], { env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const stop = async () => {
    child.kill();
    await exited;
  };
  onTestFinished(stop);
  const [line] = await once(child.stdout, "data");
  return { url: String(line).replace("Listening on ", "").trim(), stop };
}

it("records, replays without the provider, keeps no token, and names a renamed field", {
  timeout: 180_000,
}, async () => {
  const folder = await mkdtemp(join(tmpdir(), "portwise-price-feed-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  let provider = await startProvider();
  const step = (name: string, ...args: string[]) => {
    const env = {
      ...process.env,
      PRICE_FEED_TOKEN: token,
      PRICE_FEED_URL: provider.url,
      PRICE_FEED_RECORDINGS: folder,
    };
    return new Promise<{ code: unknown; output: string }>((resolve) => {
      execFile(process.execPath, [script(name), ...args], { env }, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, output: stdout + stderr }),
      );
    });
  };

  const recorded = await step("record");
  expect(recorded).toEqual({ code: 0, output: expect.stringContaining("5 recordings await review") });
  expect((await step("review")).output).toContain('new: quote({"symbol":"GOLD"})');
  expect((await step("approve")).output.match(/^approved /gm)).toHaveLength(5);
  expect(await step("monitor")).toEqual({ code: 0, output: expect.stringContaining("0 of 4 checked calls drifted") });
  expect(await step("quote", "GOLD")).toEqual({ code: 0, output: expect.stringMatching(/^GOLD \d+\.\d\d USD\n$/) });

  await provider.stop();
  expect(await step("replay")).toEqual({ code: 0, output: `${recorded.output.split("\n\n")[0]}\n` });
  expect(await step("replay", "GOLF")).toEqual({
    code: 1,
    output: expect.stringContaining('The nearest is quote({"symbol":"GOLD"})'),
  });

  const files = (await readdir(folder, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile());
  const contents = await Promise.all(files.map((file) => readFile(join(file.parentPath, file.name), "utf8")));
  const everything = [...files.map((file) => file.name), ...contents].join("\n");
  expect(everything).toContain("/stream?k=REDACTED_token");
  expect(everything).not.toMatch(/7Hq2ZmX9/i);

  provider = await startProvider("--rename");
  const drift = await step("monitor");
  expect(drift.code).toBe(1);
  expect(drift.output).toMatch(/- response\.body\.price: \d.*\n {2}\+ response\.body\.lastPrice: \d/);
});
