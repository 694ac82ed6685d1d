import { expectEqual, expectFailure, expectRejection, expectThat } from "../checks/expect.js";
import {
  appended,
  expectHidden,
  expectShown,
  type InteractionFixture,
  type InteractionRules,
  inBackground,
  move,
  open,
  picked,
  question,
  sizes,
  typed,
} from "./fixture.js";

/** A question whose first answer is refused is asked again, or fails with the problem if nobody is there. */
async function expectRefusal(
  fixture: InteractionFixture,
  answer: Promise<unknown>,
  problem: string,
  second: unknown,
): Promise<void> {
  if (fixture.unattended) {
    const { message } = await expectFailure(answer, "invalid-argument");
    expectThat(message.includes(problem), `an error that says ${JSON.stringify(problem)}`, message);
  } else {
    expectEqual(await answer, second);
    await expectShown(fixture, problem);
  }
}

export const validationRules: InteractionRules = [
  {
    id: "validate/asks-again",
    title: "A refused answer is never returned: its problem is shown, and it is asked for again before any other",
    async check(fixture, context) {
      const tries = ["x", "", "xx", "42"].map((text) => typed("age", text));
      const ui = await open(fixture, context, [...tries, typed("next", "later")]);
      const validate = async (text: string) => (/^\d+$/.test(text) ? undefined : "Digits only.");
      const [age, next] = [ui.text({ ...question("age"), validate }), inBackground(ui.text(question("next")))];
      await expectRefusal(fixture, age, "Digits only.", "42");
      expectEqual(await next, "later");
    },
  },
  {
    id: "validate/default",
    title: "A default is validated like any other answer",
    async check(fixture, context) {
      const ui = await open(fixture, context, [move("name", "accept"), typed("name", "Bo")]);
      const validate = (name: string) => (name === "Ada" ? "That name is taken." : undefined);
      await expectRefusal(fixture, ui.text({ ...question("name"), default: "Ada", validate }), "is taken", "Bo");
    },
  },
  {
    id: "validate/initial",
    title: "An initial text is validated like any other answer",
    async check(fixture, context) {
      const ui = await open(fixture, context, [move("name", "accept"), appended("name", "Ada", " L")]);
      const validate = (name: string) => (name === "Ada" ? "That name is taken." : undefined);
      await expectRefusal(fixture, ui.text({ ...question("name"), initial: "Ada", validate }), "is taken", "Ada L");
    },
  },
  {
    id: "validate/keeps-the-answer",
    title: "A question that is asked again starts from the refused text or ticks, but never from a secret",
    async check(fixture, context) {
      const ui = await open(fixture, context, [
        appended("text", "Leek", " soup"),
        move("text", "accept"),
        picked("many", "pickMany", 1, 2),
        move("many", "accept"),
        typed("secret", "old"),
        appended("secret", "", "new"),
      ]);
      const refusingOnce = (): (() => string | undefined) => {
        const problems = ["Look again."];
        return () => problems.pop();
      };
      const text = ui.text({ ...question("text"), initial: "Leek", validate: refusingOnce() });
      await expectRefusal(fixture, text, "Look again.", "Leek soup");
      const many = ui.chooseMany({ ...question("many"), choices: sizes, default: ["small"], validate: refusingOnce() });
      await expectRefusal(fixture, many, "Look again.", ["medium", "large"]);
      await expectRefusal(
        fixture,
        ui.secret({ ...question("secret"), validate: refusingOnce() }),
        "Look again.",
        "new",
      );
    },
  },
  {
    id: "validate/choices",
    title: "The values of chooseMany are validated",
    async check(fixture, context) {
      const ui = await open(fixture, context, [picked("two", "pickMany", 1), picked("two", "pickMany", 0, 2)]);
      const validate = (values: string[]) => (values.length === 2 ? undefined : "Pick two.");
      const answer = ui.chooseMany({ ...question("two"), choices: sizes, validate });
      await expectRefusal(fixture, answer, "Pick two.", ["small", "large"]);
    },
  },
  {
    id: "validate/throws",
    title: "A validator's own error comes back as it is, and a boolean from one is invalid-argument",
    async check(fixture, context) {
      const ui = await open(fixture, context, [typed("a", "1"), typed("b", "2"), typed("c", "3")]);
      const error = new Error("the directory is down");
      await expectRejection(() => ui.text({ ...question("a"), validate: () => Promise.reject(error) }), error);
      await expectFailure(() => ui.text({ ...question("b"), validate: () => false as never }), "invalid-argument");
      expectEqual(await ui.text(question("c")), "3");
    },
  },
  {
    id: "secret/never-shown",
    title: "A secret is not shown or put in an error, even if it is refused by a problem that repeats it",
    async check(fixture, context) {
      const secrets = ["first-hush", "second-hush", "third-hush"];
      const moves = secrets.map((secret) => typed("token", secret));
      const ui = await open(fixture, context, moves);
      expectEqual(await ui.secret(question("token")), "first-hush");
      const validate = (secret: string) => (secret === "second-hush" ? `${secret} has expired.` : undefined);
      const answer = ui.secret({ ...question("token"), validate });
      if (fixture.unattended) {
        const { message, cause } = await expectFailure(answer, "invalid-argument");
        expectThat(!`${message} ${String(cause)}`.includes("hush"), "an error without the secret", message);
      } else {
        expectEqual(await answer, "third-hush");
      }
      await expectHidden(fixture, "hush");
    },
  },
];
