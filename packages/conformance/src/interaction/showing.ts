import { expectEqual, expectRejection, expectThat, expectThrow } from "../checks/expect.js";
import {
  everyKind,
  expectHidden,
  expectShown,
  type InteractionFixture,
  type InteractionRules,
  kinds,
  move,
  open,
  question,
  sizes,
  stall,
  stalling,
  typed,
  untilShown,
} from "./fixture.js";

const marked = (place: string): string => `<b>${place}</b> &amp; %s \u001b[8m${place}\u009b2K\r\b\u202e.`;

async function expectAsText(fixture: InteractionFixture, places: string[]): Promise<void> {
  for (const place of places) await expectShown(fixture, `<b>${place}</b> &amp; %s `, `[8m${place}`);
  for (const control of ["\u001b", "\u009b", "\b", "\u202e"]) await expectHidden(fixture, control);
}

/** Expects each call to add something else to what is shown, although their messages are the same. */
async function expectToldApart(fixture: InteractionFixture, calls: (() => Promise<unknown>)[]): Promise<void> {
  const added: string[] = [];
  for (const call of calls) {
    const before = await fixture.shown();
    await call();
    added.push((await fixture.shown()).slice(before.length).trim());
  }
  expectThat(new Set(added).size === added.length, "each to read differently", added);
}

export const showingRules: InteractionRules = [
  {
    id: "shown/every-kind",
    title: "Every kind of question shows its whole message, and a text its default or initial text",
    async check(fixture, context) {
      const moves = [...kinds, "edit"].map((id) => move(id, "accept"));
      const ui = await open(fixture, context, moves);
      for (const ask of everyKind(ui)) await ask();
      await ui.text({ id: "edit", message: "First line\nsecond line", initial: "<i>Soup</i>" });
      await expectShown(fixture, ...kinds.map((kind) => question(kind).message), "First line", "second line");
      for (const text of ["Ada", "<i>Soup</i>"]) await expectShown(fixture, text);
    },
  },
  {
    id: "tell/levels",
    title: "A warning and an error read differently from each other and from a plain message, without colour",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      const levels = [undefined, "warning", "error"] as const;
      await expectToldApart(
        fixture,
        levels.map((level) => () => ui.tell("The same.", { level })),
      );
    },
  },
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
      await ui.tell(marked("told"));
      const choices = [{ value: "\u001b[0m", label: marked("label") }];
      const value = await ui.choose({ id: "marked", message: marked("asked"), choices, default: "\u001b[0m" });
      expectEqual(value, "\u001b[0m", "the value, which is not for showing");
      await ui.progress(marked("work"), () => {});
      await expectAsText(fixture, ["told", "asked", "label", "work"]);
    },
  },
  {
    id: "shown/as-text-everywhere",
    title: "So are those in every other kind of question, and in hints, problems and reports of progress",
    async check(fixture, context) {
      const moves = ["secret", "confirm", "chooseMany", "text", "text"].map((id) => move(id, "accept"));
      const ui = await open(fixture, context, moves);
      const asked = (id: string) => ({ id, message: marked(id) });
      await ui.secret(asked("secret"));
      await ui.confirm(asked("confirm"));
      await ui.chooseMany({ ...asked("chooseMany"), choices: sizes.map((value) => ({ value, hint: marked("hint") })) });
      const problems = fixture.unattended ? [] : [marked("problem")];
      await ui.text({ ...asked("text"), validate: () => problems.pop() });
      await ui.progress("Work", (report) => report({ message: marked("report") }));
      const attended = fixture.unattended ? [] : ["hint", "problem"];
      await expectAsText(fixture, ["secret", "confirm", "chooseMany", "text", "report", ...attended]);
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
        if (!fixture.unattended) await untilShown(fixture, "Copied all");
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
    id: "progress/outcome",
    title: "Work that failed reads differently from work that was done",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      const error = new Error("the disk is full");
      await expectToldApart(fixture, [
        () => ui.progress("Copying", () => {}),
        () => expectRejection(() => ui.progress("Copying", () => Promise.reject(error)), error),
      ]);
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
