import { expectEqual, expectRejection, expectThrow } from "../checks/expect.js";
import {
  expectHidden,
  expectShown,
  type InteractionRules,
  move,
  open,
  question,
  stall,
  stalling,
  typed,
} from "./fixture.js";

export const showingRules: InteractionRules = [
  {
    id: "tell/in-order",
    title: "Messages of every level are shown in the order of the calls, also empty ones and those of several lines",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      const levels = ["error", "info", "warning", "success"] as const;
      await Promise.all([...levels.map((level) => ui.tell(`Told as ${level}.`, { level })), ui.tell("")]);
      await ui.tell("First line\r\nsecond line\n\n日本語 🙂");
      await expectShown(fixture, ...levels.map((level) => `Told as ${level}.`), "First line", "second line", "日本語");
    },
  },
  {
    id: "tell/beside-a-question",
    title: "tell does not wait for an open question, and its message is not lost",
    async check(fixture, context) {
      const ui = await open(fixture, context, [stalling(fixture, "open")]);
      await stall(fixture, ui, "open");
      await ui.tell("Meanwhile.");
      await ui.close();
      await expectShown(fixture, "Meanwhile.");
    },
  },
  {
    id: "shown/as-text",
    title: "Markup and escape sequences in messages, questions, labels and progress are shown as text",
    async check(fixture, context) {
      const ui = await open(fixture, context, [move("marked", "accept")]);
      const marked = (place: string): string => `<b>${place}</b> &amp; %s \u001b[8m${place}\u009b2K\r\b\u202e.`;
      await ui.tell(marked("told"));
      const choices = [{ value: "\u001b[0m", label: marked("label") }];
      const value = await ui.choose({ id: "marked", message: marked("asked"), choices, default: "\u001b[0m" });
      expectEqual(value, "\u001b[0m", "the value, which is not for showing");
      await ui.progress(marked("work"), () => {});
      for (const place of ["told", "asked", "label", "work"]) {
        await expectShown(fixture, `<b>${place}</b> &amp; %s `, `[8m${place}`);
      }
      for (const control of ["\u001b", "\u009b", "\b", "\u202e"]) await expectHidden(fixture, control);
    },
  },
  {
    id: "progress/result",
    title: "progress shows its message, runs the work once and gives its result, and later reports do nothing",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      let runs = 0;
      const { report } = await ui.progress("Copying", async (report) => {
        runs++;
        await expectShown(fixture, "Copying");
        for (const done of [0, 1, 2, 3, 4]) report({ done, total: 3 });
        report({ total: 0, message: "Copied all" });
        for (const wrong of [{ done: NaN }, { total: -1 }, { message: 1 }, 0.5]) {
          expectThrow(() => report(wrong as never), "invalid-argument");
        }
        return { report };
      });
      report({ message: "Too late" });
      expectEqual(runs, 1, "how often the work ran");
      await expectShown(fixture, "Copied all");
      await expectHidden(fixture, "Too late");
    },
  },
  {
    id: "progress/failure",
    title: "The work's own error comes back as it is",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      const error = new Error("the disk is full");
      const throwing = (): never => {
        throw error;
      };
      await expectRejection(() => ui.progress("Copying", throwing), error);
      await expectRejection(() => ui.progress("Copying", () => Promise.reject(error)), error);
    },
  },
  {
    id: "progress/nested",
    title: "The work can ask, tell and show progress of its own",
    async check(fixture, context) {
      const ui = await open(fixture, context, [typed("name", "Ada")]);
      const name = await ui.progress("Outer", async () => {
        await ui.tell("Inside.");
        return ui.progress("Inner", () => ui.text(question("name")));
      });
      expectEqual(name, "Ada");
      for (const text of ["Outer", "Inside.", "Inner"]) await expectShown(fixture, text);
    },
  },
];
