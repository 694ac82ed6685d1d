import { interactionRole } from "@portwise/conformance";
import { createInteraction, isPortError } from "@portwise/ports";
import { memoryFixture } from "../src/interaction/portable-fixtures.js";
import { gallery } from "./gallery.js";

function tampered(caughtBy, flaw, replace, timeoutMs?) {
  const setUp = () => {
    const fixture = memoryFixture();
    return {
      ...fixture,
      async open(moves) {
        const real = await fixture.open(moves);
        return { ...real, ...replace(real) };
      },
    };
  };
  return { caughtBy, flaw, setUp, timeoutMs };
}

gallery(interactionRole, [
  tampered("secret/as-typed", "trims secrets", (real) => ({
    secret: async (asked) => (await real.secret(asked)).trim(),
  })),
  tampered("secret/never-shown", "echoes secrets", (real) => ({ secret: real.text })),
  tampered("confirm/default", "takes yes for granted", (real) => ({
    confirm: (asked) => real.confirm({ ...asked, default: asked.default ?? true }),
  })),
  tampered("cancel/every-kind", "takes backing out for no", (real) => ({
    confirm: (asked) =>
      real.confirm(asked).catch((error) => (isPortError(error, "cancelled") ? false : Promise.reject(error))),
  })),
  tampered("choose/values", "finds a choice by its label", (real) => ({
    async choose(asked) {
      const picked = await real.choose(asked);
      const { label } = asked.choices.find(({ value }) => value === picked);
      return asked.choices.find((choice) => choice.label === label).value;
    },
  })),
  tampered("choose-many/default", "gives the default when nothing is ticked", (real) => ({
    async chooseMany(asked) {
      const values = await real.chooseMany(asked);
      return values.length > 0 ? values : asked.choices.filter((value) => asked.default.includes(value));
    },
  })),
  tampered("validate/default", "trusts a default", (real) => ({
    text: (asked) =>
      real.text({ ...asked, validate: (text) => (text === asked.default ? undefined : asked.validate(text)) }),
  })),
  tampered("shown/as-text", "renders markup", (real) => ({
    tell: (message) => real.tell(message.replace(/<\/?b>/g, "")),
  })),
  tampered(
    "abort/open-and-queued",
    "looks at a signal only at the start",
    (real) => ({ text: (asked, options) => real.text(asked, options?.signal?.aborted ? options : undefined) }),
    300,
  ),
  tampered("progress/failure", "swallows the work's error", (real) => ({
    progress: (message, work) => real.progress(message, work).catch(() => {}),
  })),
  {
    caughtBy: "validate/asks-again",
    flaw: "asks again without saying why",
    setUp() {
      const screen = [];
      const open = (moves) =>
        createInteraction({
          async ask({ message }) {
            screen.push(message);
            return moves.shift().text;
          },
          tell() {},
          progress: () => ({ update() {}, end() {} }),
        });
      return { open, shown: () => screen.join("\n") };
    },
  },
]);
