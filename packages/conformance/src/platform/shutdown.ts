import { expectEqual, expectFailure, expectRejection, expectThat, expectThrow, rejectionOf } from "../checks/expect.js";
import type { PlatformRules } from "./fixture.js";

export const shutdownRules: PlatformRules = [
  {
    id: "shutdown/order",
    title: "Hooks run once, one at a time and newest first, and every close waits for them",
    async check({ platform }) {
      const events: string[] = [];
      for (const name of ["a", "b", "c"]) {
        platform.onShutdown(async ({ reason, signal }) => {
          events.push(`${name} ${reason} ${signal.aborted}`);
          for (let link = 0; link < 50; link++) await Promise.resolve();
          events.push(`${name} ended`);
        });
      }
      expectEqual(events, [], "what ran before close");
      const expected = ["c", "b", "a"].flatMap((name) => [`${name} close false`, `${name} ended`]);
      await Promise.race([platform.close(), platform.close()]);
      expectEqual(events, expected);
      await platform.close();
      expectEqual(events, expected, "what had run after another close");
    },
  },
  {
    id: "shutdown/cancel",
    title: "Cancelling takes back one registration, also of a function that is registered again",
    async check({ platform }) {
      let runs = 0;
      const register = () => platform.onShutdown(() => runs++);
      const hook = (): number => runs++;
      register().cancel();
      const first = platform.onShutdown(hook);
      platform.onShutdown(hook);
      platform.onShutdown(hook);
      first.cancel();
      first.cancel();
      register()[Symbol.dispose]();
      const late = register();
      platform.onShutdown(() => late.cancel());
      await platform.close();
      expectEqual(runs, 2, "how many hooks ran");
    },
  },
  {
    id: "shutdown/failure",
    title: "A hook that throws stops neither the rest nor the closing, and close rejects with its error",
    async check({ platform }) {
      const error = new Error("could not flush");
      let ran = false;
      platform.onShutdown(() => (ran = true));
      platform.onShutdown(() => {
        throw error;
      });
      await expectRejection(() => platform.close(), error);
      expectEqual(ran, true, "whether the other hook ran");
      expectThrow(() => platform.randomUuid(), "closed");
    },
  },
  {
    id: "shutdown/failures",
    title: "Several hooks' errors come together in an AggregateError",
    async check({ platform }) {
      for (const name of ["a", "b"]) platform.onShutdown(() => Promise.reject(new Error(name)));
      const error = await rejectionOf(() => platform.close(), "an AggregateError");
      expectThat(error instanceof AggregateError, "an AggregateError", error);
      expectEqual(error.errors.map(String), ["Error: b", "Error: a"]);
    },
  },
  {
    id: "shutdown/time-limit",
    title: "A hook that hangs has its signal aborted, and no other's; the rest still run, and close fails with timeout",
    async check({ platform }) {
      const signals: AbortSignal[] = [];
      platform.onShutdown(({ signal }) => signals.push(signal));
      platform.onShutdown(({ signal }) => new Promise(() => signals.push(signal)));
      platform.onShutdown(({ signal }) => signals.push(signal));
      await expectFailure(() => platform.close(), "timeout");
      const aborted = signals.map((signal) => signal.aborted);
      expectEqual(aborted, [false, true, false], "whether each hook's signal had aborted");
    },
  },
  {
    id: "shutdown/inside-a-hook",
    title: "A hook can use the platform, and a hook that it adds is run",
    async check({ platform }) {
      let length = 0;
      platform.onShutdown(() => platform.onShutdown(() => (length = platform.randomBytes(4).length)));
      await platform.close();
      expectEqual(length, 4, "the bytes that the added hook drew");
    },
  },
  {
    id: "shutdown/refusals",
    title: "A hook that is not a function is invalid-argument",
    check({ platform }) {
      for (const hook of [undefined, "exit", {}])
        expectThrow(() => platform.onShutdown(hook as never), "invalid-argument");
    },
  },
  {
    id: "close/later-calls",
    title: "Disposing runs the hooks, after which every call fails with closed",
    async check({ platform }) {
      const reasons: string[] = [];
      platform.onShutdown(({ reason }) => reasons.push(reason));
      await platform[Symbol.asyncDispose]();
      expectEqual(reasons, ["close"], "the reasons that the hook was given");
      expectThrow(() => platform.env("PATH"), "closed");
      expectThrow(() => platform.locale(), "closed");
      expectThrow(() => platform.timeZone(), "closed");
      expectThrow(() => platform.randomBytes(1), "closed");
      expectThrow(() => platform.randomUuid(), "closed");
      expectThrow(() => platform.onShutdown(() => {}), "closed");
    },
  },
];
