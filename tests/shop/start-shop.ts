import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** Runs one of the shop's programs as a user does, with no settings but these, and waits for it to print its URL. */
async function start(program: string, args: string[], env: Record<string, string>) {
  const path = fileURLToPath(new URL(`../../examples/shop/dist/${program}`, import.meta.url));
  const child = spawn(process.execPath, [path, ...args], { env: { PATH: process.env.PATH, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { out: "", errors: "" };
  child.stdout.on("data", (chunk) => (printed.out += chunk));
  child.stderr.on("data", (chunk) => (printed.errors += chunk));
  const closed = once(child, "close");

  await Promise.race([once(child.stdout, "data"), closed]);
  const url = /http:\/\/127\.0\.0\.1:\S+/.exec(printed.out)?.[0];
  if (!url) throw new Error(`It ended with code ${child.exitCode}: ${printed.errors}`);

  /** Gives the signal that ended the process, and all that it wrote to stderr. */
  async function stop(signal: NodeJS.Signals) {
    child.kill(signal);
    await closed;
    return { signal: child.signalCode, errors: printed.errors };
  }
  return { url, printed, stop };
}

export const startShop = (env: Record<string, string>) => start("main.js", [], { SHOP_PORT: "0", ...env });
export const startProvider = () => start("provider/serve.js", ["0"], {});
