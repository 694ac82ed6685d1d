import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@portwise/rigs/scratch";
import { onTestFinished } from "vitest";

/** A folder that is removed when the test ends. */
export async function testFolder() {
  const folder = await scratchFolder();
  onTestFinished(folder.remove);
  return folder.path;
}

/** Runs a script of `src/torture`, under a wrapping command if one is given. It does not outlive the test. */
export function startProcess<Message>(script: string, orders: unknown, wrapper: string[] = []) {
  const file = fileURLToPath(new URL(`../../dist/torture/${script}.js`, import.meta.url));
  const [command, ...words] = [...wrapper, process.execPath, file, JSON.stringify(orders)];
  const child = spawn(command, words, { stdio: ["pipe", "pipe", "inherit"] });
  const messages: Message[] = [];
  const lines = createInterface({ input: child.stdout }).on("line", (line) => messages.push(JSON.parse(line)));
  /** The exit code or the signal, once every message is in. */
  const ended = once(child, "close").then(([code, signal]) => code ?? signal);
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  /** Waits until there are this many messages, and fails if the process ends first. */
  async function heard(count: number) {
    while (messages.length < count) {
      const step = await Promise.race([once(lines, "line"), ended]);
      if (!Array.isArray(step)) throw new Error(`${script} ended early with ${step}.`);
    }
  }
  return { child, messages, ended, heard };
}

/** A wrapper that sets a limit of the shell's `ulimit`. */
export function underLimit(option: string, limit: number) {
  return ["sh", "-c", `ulimit ${option} ${limit} && exec "$@"`, "sh"];
}
