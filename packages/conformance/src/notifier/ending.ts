import { countingSignal } from "../checks/counting-signal.js";
import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
import { bo, expectDelivered, expectMessages, expectRoundTrip, type NotifierRules, note, send } from "./fixture.js";

export const endingRules: NotifierRules = [
  {
    id: "abort/beforehand",
    title: "A signal aborted beforehand rejects with its reason, sends nothing and does not use up the id",
    async check(fixture) {
      for (const reason of [new Error("no longer wanted"), "a plain reason"]) {
        const signal = AbortSignal.abort(reason);
        await expectRejection(() => fixture.notifier.notify(note({ id: "one" }), { signal }), reason);
      }
      await expectRoundTrip(fixture, [note({ id: "one", subject: "Afterwards" })]);
    },
  },
  {
    id: "abort/in-flight",
    title: "An abort in mid-call rejects with its reason, and harms no other message",
    async check(fixture) {
      const controller = new AbortController();
      const reason = new Error("no longer wanted");
      const aborted = expectRejection(
        () => fixture.notifier.notify(note({ to: bo }), { signal: controller.signal }),
        reason,
      );
      const other = send(fixture, note());
      controller.abort(reason);
      const [, beside] = await Promise.all([aborted, other]);
      const later = await send(fixture, note());
      const others = (await fixture.delivered()).filter(({ to }) => to !== bo);
      expectMessages(others, [beside, later], "the other messages");
    },
  },
  {
    id: "abort/afterwards",
    title: "An abort after the call has resolved takes nothing back",
    async check(fixture) {
      const controller = new AbortController();
      const { id } = await fixture.notifier.notify(note(), { signal: controller.signal });
      controller.abort();
      await expectDelivered(fixture, [note({ id }), await send(fixture, note())]);
    },
  },
  {
    id: "abort/no-listener-left",
    title: "Calls that have ended leave no listener each on a signal that they shared",
    async check({ notifier }) {
      const { signal, listeners } = countingSignal();
      for (let call = 0; call < 4; call++) await notifier.notify(note(), { signal });
      expectThat(listeners.size <= 1, "at most one listener after four calls", listeners.size);
    },
  },
  {
    id: "close/waits",
    title: "close waits for the messages in flight, also when it is called twice",
    async check(fixture) {
      const messages = Array.from({ length: 8 }, (_, n) => note({ id: `in-flight-${n}` }));
      let ended = 0;
      const calls = messages.map((message) => fixture.notifier.notify(message).finally(() => ended++));
      const closings = [fixture.notifier.close(), fixture.notifier.close()];
      const all = Promise.all([...calls, ...closings]);
      all.catch(() => {});
      await Promise.race(closings);
      for (let link = 0; link < 20; link++) await Promise.resolve();
      expectEqual(ended, messages.length, "the calls that had ended when close did");
      await all;
      await expectDelivered(fixture, messages);
    },
  },
  {
    id: "close/later-calls",
    title: "Once close is called, notify fails with closed",
    async check(fixture) {
      const { notifier } = fixture;
      const before = await send(fixture, note());
      await Promise.all([notifier.close(), expectFailure(() => notifier.notify(note()), "closed", "while closing")]);
      await expectFailure(() => notifier.notify(note()), "closed");
      await notifier.close();
      await expectDelivered(fixture, [before]);
    },
  },
  {
    id: "close/dispose",
    title: "Disposing closes, also a notifier that was never used",
    async check({ notifier }) {
      await notifier[Symbol.asyncDispose]();
      await expectFailure(() => notifier.notify(note()), "closed");
    },
  },
  {
    id: "close/dispose-waits",
    title: "Disposing waits for a message in flight, as close does",
    async check(fixture) {
      const message = note({ id: "in-flight" });
      let ended = false;
      const call = fixture.notifier.notify(message).finally(() => (ended = true));
      call.catch(() => {});
      await fixture.notifier[Symbol.asyncDispose]();
      for (let link = 0; link < 20; link++) await Promise.resolve();
      expectEqual(ended, true, "whether the call had ended when disposing did");
      await call;
      await expectDelivered(fixture, [message]);
    },
  },
];
