import { expectEqual } from "../checks/expect.js";
import {
  appended,
  expectHidden,
  expectShown,
  type InteractionRules,
  move,
  open,
  picked,
  question,
  sizes,
  typed,
} from "./fixture.js";

const texts = [
  "Ada",
  "",
  "  spaced ",
  "a=b # c",
  'say "hi", C:\\new',
  "007",
  "no",
  "<cancel>",
  "Grüße 日本語 🙂 e\u0301",
];

export const answerRules: InteractionRules = [
  ...(["text", "secret"] as const).map((kind): InteractionRules[number] => ({
    id: `${kind}/as-typed`,
    title: `The answer to ${kind} comes back as typed, and an id can be asked again`,
    async check(fixture, context) {
      const all = [...texts, "long ".repeat(30)];
      const moves = all.map((text) => typed("constructor", text));
      const ui = await open(fixture, context, moves);
      for (const text of all) expectEqual(await ui[kind](question("constructor")), text);
    },
  })),
  {
    id: "text/default",
    title: "A default stands in for an empty answer, and for no other",
    async check(fixture, context) {
      const ui = await open(fixture, context, [
        move("a", "accept"),
        typed("a", ""),
        typed("a", "Bo"),
        move("b", "accept"),
      ]);
      for (const expected of ["Ada", "Ada", "Bo"]) {
        expectEqual(await ui.text({ ...question("a"), default: "Ada" }), expected);
      }
      expectEqual(await ui.text(question("b")), "", "an untouched question with no default");
    },
  },
  {
    id: "text/initial",
    title: "An initial text is in the field, to be kept exactly, added to, replaced or cleared",
    async check(fixture, context) {
      const initial = ' Leek "soup" # 日本語 🙂 ';
      const ui = await open(fixture, context, [
        move("a", "accept"),
        appended("a", initial, "with cream"),
        typed("a", "Stew"),
        typed("a", ""),
        move("a", "accept"),
      ]);
      for (const expected of [initial, `${initial}with cream`, "Stew", ""]) {
        expectEqual(await ui.text({ ...question("a"), initial }), expected);
      }
      expectEqual(await ui.text(question("a")), "", "the same id, asked without an initial text");
    },
  },
  {
    id: "text/initial-and-default",
    title: "An untouched field gives its initial text, and a cleared one its default, which is never typed onto",
    async check(fixture, context) {
      const ui = await open(fixture, context, [move("a", "accept"), typed("a", ""), appended("a", "", "Bo")]);
      const asked = { ...question("a"), default: "Untitled" };
      expectEqual(await ui.text({ ...asked, initial: "Soup" }), "Soup");
      expectEqual(await ui.text({ ...asked, initial: "Soup" }), "Untitled");
      expectEqual(await ui.text({ ...asked, initial: "" }), "Bo");
    },
  },
  {
    id: "confirm/answers",
    title: "confirm gives the user's yes or no, whatever the default",
    async check(fixture, context) {
      const cases = [true, false].flatMap((yes) => [true, false].map((preset) => ({ yes, preset })));
      const moves = cases.map(({ yes }) => ({ id: "sure", action: "confirm", yes }) as const);
      const ui = await open(fixture, context, moves);
      for (const { yes, preset } of cases) expectEqual(await ui.confirm({ ...question("sure"), default: preset }), yes);
    },
  },
  {
    id: "confirm/default",
    title: "An untouched confirm gives its default, which is no unless it is set",
    async check(fixture, context) {
      const presets = [true, undefined, false];
      const moves = presets.map(() => move("sure", "accept"));
      const ui = await open(fixture, context, moves);
      for (const preset of presets) {
        expectEqual(await ui.confirm({ ...question("sure"), default: preset }), preset ?? false);
      }
    },
  },
  {
    id: "choose/values",
    title: "choose shows labels and gives the value, also where labels are alike or are other choices' values",
    async check(fixture, context) {
      const moves = sizes.map((_, index) => picked("size", "pick", index));
      const ui = await open(fixture, context, moves);
      const labels = ["medium", "small", "Roomy", "Roomy"];
      const choices = sizes.map((value, index) => ({ value, label: labels[index], hint: "in stock" }));
      for (const size of sizes) expectEqual(await ui.choose({ ...question("size"), choices }), size);
      await expectShown(fixture, "Roomy");
      if (!fixture.unattended) await expectShown(fixture, "in stock");
    },
  },
  {
    id: "choose/default",
    title: "An untouched choose gives its default, and another choice can be picked",
    async check(fixture, context) {
      const ui = await open(fixture, context, [move("size", "accept"), picked("size", "pick", 0)]);
      for (const expected of ["large", "small"]) {
        expectEqual(await ui.choose({ ...question("size"), choices: sizes, default: "large" }), expected);
      }
    },
  },
  {
    id: "choose/long-list",
    title: "The last of more choices than fit a screen can be picked",
    async check(fixture, context) {
      const choices = Array.from({ length: 60 }, (_, index) => `item-${index}`);
      const ui = await open(fixture, context, [{ id: "item", action: "pick", indexes: [59], values: ["item-59"] }]);
      expectEqual(await ui.choose({ ...question("item"), choices }), "item-59");
    },
  },
  {
    id: "choose-many/labels",
    title: "chooseMany shows labels and not values, and gives the values, also where labels are alike",
    async check(fixture, context) {
      const ui = await open(fixture, context, [picked("sizes", "pickMany", 0, 3)]);
      const labels = ["Snug", "Fair", "Roomy", "Roomy"];
      const choices = sizes.map((value, index) => ({ value, label: labels[index], hint: "in stock" }));
      expectEqual(await ui.chooseMany({ ...question("sizes"), choices }), ["small", "huge"]);
      await expectShown(fixture, "Snug", "Roomy");
      if (!fixture.unattended) await expectShown(fixture, "in stock");
      await expectHidden(fixture, "huge");
    },
  },
  {
    id: "choose-many/values",
    title: "chooseMany gives none, one or all of the values, in the order of the choices",
    async check(fixture, context) {
      const picks = [[3, 0], [], [1], [2, 1, 3, 0]];
      const moves = picks.map((indexes) => picked("sizes", "pickMany", ...indexes));
      const ui = await open(fixture, context, moves);
      for (const indexes of picks) {
        const expected = sizes.filter((_, index) => indexes.includes(index));
        expectEqual(await ui.chooseMany({ ...question("sizes"), choices: sizes }), expected);
      }
    },
  },
  {
    id: "choose-many/default",
    title: "An untouched chooseMany gives its default, all of which can be unticked",
    async check(fixture, context) {
      const moves = [move("sizes", "accept"), picked("sizes", "pickMany"), picked("sizes", "pickMany", 0, 1)];
      const ui = await open(fixture, context, moves);
      const asked = { ...question("sizes"), choices: sizes, default: Object.freeze(["huge", "medium"] as const) };
      for (const expected of [["medium", "huge"], [], ["small", "medium"]]) {
        expectEqual(await ui.chooseMany(asked), expected);
      }
    },
  },
  {
    id: "queue/in-order",
    title: "Questions that are asked together are put in turn, and each gets its own answer",
    async check(fixture, context) {
      const ui = await open(fixture, context, [typed("z", "one"), picked("y", "pick", 2), typed("x", "three")]);
      const answers = [ui.text(question("z")), ui.choose({ ...question("y"), choices: sizes }), ui.text(question("x"))];
      expectEqual(await Promise.all(answers), ["one", "large", "three"]);
      await expectShown(fixture, "Question z?", "Question y?", "Question x?");
    },
  },
];
