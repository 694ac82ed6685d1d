import { expect, it } from "vitest";
import { memoryInteraction } from "./index.js";

const name = { id: "name", message: "Name?", validate: (text) => (text === "" ? "Required." : undefined) };

it("records each showing, and no secret", async () => {
  const ui = memoryInteraction({ answers: { token: "hush" } });
  ui.simulate.answer("name", "", "Ada");
  await ui.text(name);
  await ui.secret({ id: "token", message: "Token?" });
  await ui.progress("Saving", (report) => report({ done: 5, total: 2 }));
  expect(ui.transcript).toMatchObject([
    { kind: "text", answer: "" },
    { kind: "text", answer: "Ada", problem: "Required." },
    { kind: "secret", outcome: "answered" },
    { kind: "progress", done: 2, total: 2, outcome: "done" },
  ]);
  expect(JSON.stringify(ui.transcript)).not.toContain("hush");
});

it("fails at once when no answer is lined up, or only a refused one", async () => {
  const ui = memoryInteraction({ answers: { name: "two\nlines" } });
  await expect(ui.text(name)).rejects.toMatchObject({
    code: "invalid-argument",
    message: expect.stringContaining("one line"),
  });
  await expect(ui.text(name)).rejects.toMatchObject({ code: "not-found" });
});

it("holds a question open until the test answers", async () => {
  const ui = memoryInteraction();
  const shown = ui.simulate.hold("name");
  const answer = ui.text(name);
  expect(await shown).toMatchObject({ message: "Name?" });
  expect(ui.transcript).toMatchObject([{ outcome: "open" }]);
  ui.simulate.answer("name", "Ada");
  expect(await answer).toBe("Ada");
});

it("keeps an answer through a simulated fault", async () => {
  const ui = memoryInteraction({ answers: { name: "Ada" } });
  ui.simulate.failure({ on: "text", key: "name", code: "unsupported" });
  await expect(ui.text(name)).rejects.toMatchObject({ code: "unsupported" });
  expect(await ui.text(name)).toBe("Ada");
});
