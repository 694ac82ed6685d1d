import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";

/** What a process prints. It must end by itself. */
async function output(script: string) {
  const imports = `import { systemClock } from "@portwise/adapter-system";
    import { manualClock, memoryNotifier, memoryStorage } from "@portwise/adapter-memory";
    import { outbox } from "@portwise/toolkit";`;
  const options = { cwd: new URL(".", import.meta.url), timeout: 100_000 };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", imports + script],
    options,
  );
  return (stdout + stderr).trim().split("\n");
}

describe.concurrent("a process", () => {
  it("lives for a sleep, but not for a timeout, a cancelled timer or an aborted sleep", async () => {
    const script = `const clock = systemClock();
      const month = 30 * 86400000;
      clock.timeout(month).onabort = () => console.log("a month has passed");
      clock.timeout(5).onabort = () => console.log("timed out");
      await clock.sleep(30);
      clock.every(month, () => {}).cancel();
      await clock.sleep(Infinity, { signal: clock.timeout(5) }).catch((error) => console.log(error.name));
      manualClock().after(5, () => {});`;
    expect(await output(script)).toEqual(["timed out", "TimeoutError"]);
  });

  it("lives until its outbox has delivered, and no longer", async () => {
    const script = `const notifier = memoryNotifier();
      notifier.simulate.failure({ code: "unavailable", times: 2 });
      const box = outbox({ storage: memoryStorage(), clock: systemClock(), notifier, backoffMs: 10 });
      await box.notify({ to: "ada", subject: "", body: "" });
      process.on("exit", () => console.log("sent " + notifier.sent.length));`;
    expect(await output(script)).toEqual(["sent 1"]);
  });
});
