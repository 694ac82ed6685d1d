import { expectEqual, expectFailure, expectRejection } from "../checks/expect.js";
import {
  everyKind,
  expectHidden,
  type InteractionRules,
  inBackground,
  kinds,
  move,
  open,
  question,
  stall,
  stalling,
  typed,
  untilShown,
} from "./fixture.js";

const reason = new Error("no longer wanted");

export const endingRules: InteractionRules = [
  {
    id: "cancel/every-kind",
    title: "Backing out of any question is cancelled, never its default, and the next question is still put",
    async check(fixture, context) {
      const moves = kinds.map((id) => move(id, "cancel"));
      const ui = await open(fixture, context, [...moves, typed("next", "still here")]);
      const cancelled = everyKind(ui).map((ask) => expectFailure(ask, "cancelled"));
      const [next] = await Promise.all([ui.text(question("next")), ...cancelled]);
      expectEqual(next, "still here");
    },
  },
  {
    id: "abort/beforehand",
    title: "A signal aborted beforehand rejects with its reason, and nothing is shown, run or used up",
    async check(fixture, context) {
      const ui = await open(fixture, context, [typed("text", "kept")]);
      const options = { signal: AbortSignal.abort(reason) };
      let ran = false;
      for (const ask of everyKind(ui, options)) await expectRejection(ask, reason);
      await expectRejection(() => ui.tell("Question told", options), reason);
      await expectRejection(() => ui.progress("Question run", () => (ran = true), options), reason);
      expectEqual(ran, false, "whether the work ran");
      await expectHidden(fixture, "Question");
      expectEqual(await ui.text(question("text")), "kept");
    },
  },
  {
    id: "abort/open-and-queued",
    title: "An abort withdraws a queued or open question with its reason, and the others keep their turns",
    async check(fixture, context) {
      const ui = await open(fixture, context, [stalling(fixture, "open"), typed("last", "answered")]);
      const [first, second] = [new AbortController(), new AbortController()];
      const { answer } = await stall(fixture, ui, "open", first.signal);
      const queued = inBackground(ui.text(question("queued"), { signal: second.signal }));
      const last = inBackground(ui.text(question("last")));
      second.abort("a plain reason");
      await expectRejection(queued, "a plain reason");
      await new Promise((resolve) => setTimeout(resolve));
      await expectHidden(fixture, "Question last?");
      first.abort(reason);
      await expectRejection(answer, reason);
      expectEqual(await last, "answered");
      await expectHidden(fixture, "Question queued?");
    },
  },
  {
    id: "abort/every-kind",
    title: "An abort withdraws an open question of any kind, and the next question is still put",
    async check(fixture, context) {
      const waits = fixture.unattended ? [] : kinds.map((id) => move(id, "wait"));
      const ui = await open(fixture, context, [...waits, typed("next", "still here")]);
      for (const [index, kind] of kinds.entries()) {
        const controller = new AbortController();
        const ask = everyKind(ui, { signal: controller.signal })[index] as () => Promise<unknown>;
        const answer = inBackground(ask());
        if (!fixture.unattended) await untilShown(fixture, question(kind).message);
        controller.abort(reason);
        await expectRejection(answer, reason);
      }
      expectEqual(await ui.text(question("next")), "still here");
    },
  },
  {
    id: "abort/afterwards",
    title: "An abort after the answer does not disturb the next question",
    async check(fixture, context) {
      const ui = await open(fixture, context, [typed("a", "one"), typed("b", "two")]);
      const controller = new AbortController();
      await ui.text(question("a"), { signal: controller.signal });
      const next = ui.text(question("b"));
      controller.abort();
      expectEqual(await next, "two");
    },
  },
  {
    id: "abort/progress",
    title: "An abort ends progress with its reason, without waiting for the work",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      const controller = new AbortController();
      const work = () => new Promise(() => controller.abort(reason));
      await expectRejection(() => ui.progress("Waiting", work, { signal: controller.signal }), reason);
    },
  },
  {
    id: "close/withdraws",
    title: "close fails open and queued questions with closed, and does not wait for work",
    async check(fixture, context) {
      const ui = await open(fixture, context, [stalling(fixture, "open")]);
      const { answer } = await stall(fixture, ui, "open");
      const queued = inBackground(ui.confirm(question("queued")));
      const result = await ui.progress("Closing", () => ui.close().then(() => "finished"));
      expectEqual(result, "finished", "the result of work that outlived the port");
      await expectFailure(answer, "closed");
      await expectFailure(queued, "closed");
      await expectHidden(fixture, "Question queued?");
    },
  },
  {
    id: "close/later-calls",
    title: "Once it is disposed, every call fails with closed, and close can be called again",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      await ui[Symbol.asyncDispose]();
      for (const call of [...everyKind(ui), () => ui.tell("Late"), () => ui.progress("Late", () => {})]) {
        await expectFailure(call, "closed");
      }
      await ui.close();
    },
  },
];
