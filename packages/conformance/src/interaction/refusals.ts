import { expectEqual, expectFailure } from "../checks/expect.js";
import { expectHidden, type InteractionRules, kinds, open, question, sizes, typed } from "./fixture.js";

const asked = question("wrong");
const wrongEverywhere = [
  undefined,
  "Question wrong?",
  ...[undefined, "", "two words", "a=b", "#a", "x".repeat(101), 1].map((id) => ({ ...asked, id, choices: sizes })),
  ...[undefined, "", " \n", 1].map((message) => ({ ...asked, message, choices: sizes })),
  { ...asked, choices: sizes, validate: "required" },
];
const wrongChoices = [undefined, [], "ab", ["a", { value: "a" }], [""], [1], [null], [{ value: "a", label: 1 }]].map(
  (choices) => ({ ...asked, choices }),
);
const withDefaults = (...presets: unknown[]): object[] =>
  presets.map((preset) => ({ ...asked, choices: sizes, default: preset }));
const withInitials = (...initials: unknown[]): object[] =>
  initials.map((initial) => ({ ...asked, choices: sizes, initial }));
const wrongByKind = {
  text: [...withDefaults(1, "two\nlines"), ...withInitials(1, null, "two\nlines", "\u001b[2J")],
  secret: [...withDefaults("shown"), ...withInitials("shown")],
  confirm: [...withDefaults("yes", 0), ...withInitials(true)],
  choose: [...wrongChoices, ...withDefaults("tiny", 0), ...withInitials("small")],
  chooseMany: [...wrongChoices, ...withDefaults("small", ["tiny"]), ...withInitials(["small"])],
};

export const refusalRules: InteractionRules = [
  {
    id: "refusals/questions",
    title: "A malformed question is invalid-argument, is not shown and uses up no answer",
    async check(fixture, context) {
      const ui = await open(fixture, context, [typed("wrong", "kept")]);
      for (const kind of kinds) {
        for (const wrong of [...wrongEverywhere, ...wrongByKind[kind]]) {
          await expectFailure(() => ui[kind](wrong as never), "invalid-argument");
        }
      }
      await expectFailure(() => ui.text(asked, { signal: "stop" as never }), "invalid-argument");
      await expectHidden(fixture, asked.message);
      expectEqual(await ui.text(asked), "kept");
    },
  },
  {
    id: "refusals/messages",
    title: "A malformed message or piece of work is invalid-argument, and is not shown",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      await expectFailure(() => ui.tell({} as never), "invalid-argument");
      await expectFailure(() => ui.tell("Refused", { level: "loud" as never }), "invalid-argument");
      await expectFailure(() => ui.progress(1 as never, () => {}), "invalid-argument");
      await expectFailure(() => ui.progress("Refused", Promise.resolve() as never), "invalid-argument");
      await expectHidden(fixture, "Refused");
    },
  },
  {
    id: "refusals/sizes",
    title: "Over 100,000 characters or 10,000 choices is too-large",
    async check(fixture, context) {
      const ui = await open(fixture, context, []);
      const [message, choices] = ["x".repeat(100_001), Array.from({ length: 10_001 }, (_, n) => `choice ${n}`)];
      await expectFailure(() => ui.tell(message), "too-large");
      await expectFailure(() => ui.text({ id: "long", message }), "too-large");
      await expectFailure(() => ui.text({ ...asked, initial: message }), "too-large");
      await expectFailure(() => ui.text({ ...asked, default: message }), "too-large");
      await expectFailure(() => ui.choose({ ...asked, choices }), "too-large");
    },
  },
];
