import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { terminalInteraction } from "@portwise/adapter-terminal";
import { openTerminal } from "@portwise/rigs/terminal";
import { expect, it, onTestFinished } from "vitest";
import { promptShown } from "../src/interaction/terminal-fixture.js";

const program = (body: string) => [
  "--input-type=module",
  "-e",
  `import { terminalInteraction } from "@portwise/adapter-terminal";
   const ui = terminalInteraction();
   const ask = (kind, options) => ui[kind]({ id: "q", message: "Q?" }, options).catch((error) => error.code);
   ${body}`,
];

function terminalOf(options?) {
  const terminal = openTerminal(options);
  onTestFinished(() => terminal.close());
  return terminal;
}

it("cancels on Ctrl-C, Escape and Ctrl-D, hides a secret, restores the terminal and lets the process end", async () => {
  const terminal = terminalOf();
  const modes = () => execFileSync("stty", ["-a"], { stdio: [terminal.fd, "pipe", "inherit"], encoding: "utf8" });
  const before = modes();
  const body = `const got = [await ask("text"), await ask("confirm"), await ask("text"), (await ask("secret")).length];
    const stop = new AbortController();
    process.once("SIGUSR2", () => stop.abort({ code: "aborted" }));
    got.push(await ask("text", stop));
    console.log("Got", got.join(), process.stdin.isRaw ? "raw" : "cooked");`;
  const stdio = [terminal.fd, terminal.fd, terminal.fd];
  const child = spawn(process.execPath, program(body), { cwd: import.meta.dirname, stdio, timeout: 60_000 });
  const exited = once(child, "exit");
  for (const [index, keys] of ["ab\u0003", "\u001b", "\u0004", "hush\r", ""].entries()) {
    await promptShown(terminal, index + 1);
    terminal.type(keys);
  }
  child.kill("SIGUSR2");
  expect(await exited).toEqual([0, null]);
  await terminal.until(() => /Got.*\r\n/.test(terminal.written()));
  expect(terminal.text()).toContain("Got cancelled,cancelled,cancelled,4,aborted cooked");
  expect(terminal.written()).not.toContain("hush");
  expect(terminal.written().lastIndexOf("\u001b[?25h")).toBeGreaterThan(terminal.written().lastIndexOf("\u001b[?25l"));
  expect(modes()).toBe(before);
});

it("fails a question at once without a terminal, and still tells", () => {
  const body = `await ui.progress("Working", (report) => report({ done: 1, total: 2 })); await ui.tell(await ask("text"));`;
  const env = { ...process.env, FORCE_COLOR: undefined };
  const { stdout, status } = spawnSync(process.execPath, program(body), {
    cwd: import.meta.dirname,
    env,
    input: "Ada\n",
  });
  expect(status).toBe(0);
  expect(String(stdout)).toMatch(/Working[\s\S]*unsupported/);
  expect(String(stdout)).not.toContain("\r");
});

it("keeps progress to one line of a narrow terminal, and leaves none of it behind", async () => {
  const terminal = terminalOf({ columns: 40 });
  const streams = terminal.streams();
  await terminalInteraction(streams).progress("日本語".repeat(20), async (report) => {
    for (let done = 0; done <= 5000; done++) report({ done, total: 10_000 });
    await terminal.flush(streams.output);
    expect(terminal.text()).toMatch(/^… {2}\[#{10}-{10}\] 50% 日本語.*$/);
    expect(terminal.written().split("%").length).toBeLessThan(60);
    report({ message: "Copied" });
  });
  await terminal.flush(streams.output);
  expect(terminal.text()).toMatch(/^.\n. {2}Copied$/);
});
