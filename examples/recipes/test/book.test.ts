import { describe, expect, it } from "vitest";
import { simulatedBook, soup } from "./simulated-book.js";

const typed = { title: ["Soup"], ingredients: ["leeks"], method: ["Simmer."] } satisfies Record<string, [string]>;

describe("recipes", () => {
  it("are created, listed, edited and deleted", async () => {
    const { start, recipes } = simulatedBook();
    const first = start({ menu: ["new", "quit"], ...typed, title: [" ", "Soup"] });
    await first.ended;
    expect(first.shown().at(-1)).toBe("Shelf: 1 recipe");

    await start({ menu: ["open/soup", "quit"], action: ["edit"], method: ["Boil."] }, ["title", "ingredients"]).ended;
    expect(await recipes.all()).toEqual([{ ...soup, method: "Boil.", id: "soup" }]);

    await start({ menu: ["open/soup", "quit"], action: ["delete"], sure: [true] }).ended;
    expect(await recipes.all()).toEqual([]);
  });

  it("keep the line breaks of a part that is left alone", async () => {
    const { start, recipes } = simulatedBook();
    await recipes.add({ ...soup, method: "Chop.\nSimmer." });
    await start({ menu: ["open/soup", "quit"], action: ["edit"], title: ["Broth"] }, ["ingredients", "method"]).ended;
    expect(await recipes.all()).toMatchObject([{ title: "Broth", method: "Chop.\nSimmer." }]);
  });

  it("are listed even if a file has lost its title", async () => {
    const { start, recipes } = simulatedBook();
    await recipes.add({ ...soup, title: " " });
    await start({ menu: ["open/recipe", "quit"], action: ["edit"], title: ["Soup"] }, ["ingredients", "method"]).ended;
    expect(await recipes.all()).toMatchObject([soup]);
  });

  it("are not saved when the cook backs out", async () => {
    const { start, recipes } = simulatedBook();
    const { user, ended } = start({ menu: ["new", "quit"], title: ["Soup"] });
    user.cancel("ingredients");
    await ended;
    expect(await recipes.all()).toEqual([]);
  });

  it("need not be typed again after a passing fault", async () => {
    const { start, recipes, storage } = simulatedBook();
    storage.simulate.failure({ on: "put", code: "unavailable" });
    await start({ menu: ["new", "quit"], ...typed, retry: [true] }).ended;
    expect(await recipes.all()).toMatchObject([soup]);
  });

  it("can be kept when someone deletes them during an edit", async () => {
    const { start, recipes } = simulatedBook();
    await recipes.add(soup);
    const answers = { menu: ["open/soup", "quit"], action: ["edit"], keep: [true] } satisfies Parameters<
      typeof start
    >[0];
    const { user, ended } = start(answers, ["title", "ingredients"]);
    await user.hold("method");
    await recipes.remove("soup");
    user.answer("method", "Boil.");
    await ended;
    expect(await recipes.all()).toMatchObject([{ ...soup, method: "Boil." }]);
  });
});

describe("another place", () => {
  it("gets the recipes that it lacks, and is remembered", async () => {
    const { start, recipes, attic } = simulatedBook();
    await Promise.all([recipes.add(soup), recipes.add({ ...soup, title: "Stew" }), attic.add(soup)]);
    await start({ menu: ["place", "quit"], place: ["attic"], copy: [true] }).ended;

    const next = start({ menu: ["quit"] });
    await next.ended;
    expect(next.shown()).toEqual(["Attic: 2 recipes"]);
    expect(await recipes.all()).toHaveLength(2);
  });

  it("can be chosen while this one is down", async () => {
    const { start, storage } = simulatedBook();
    storage.simulate.outage();
    const { ended, shown } = start({ menu: ["place", "quit"], place: ["attic"] });
    await ended;
    expect(shown()).toContain("Shelf: cannot be read");
    expect(shown().at(-1)).toBe("Attic: 0 recipes");
  });
});

describe("a reminder", () => {
  async function remindedIn45Minutes() {
    const book = simulatedBook();
    await book.recipes.add(soup);
    await book.start({ menu: ["open/soup", "quit"], action: ["remind"], minutes: ["soon", "45"] }).ended;
    return book;
  }

  it("survives a restart, and comes on time and once", async () => {
    const book = await remindedIn45Minutes();
    await book.clock.advance(10_500);
    const quit = await book.leaveOpen();
    await book.clock.advance(45 * 60_000 - 10_501);
    expect(book.notifier.sent).toEqual([]);
    await book.clock.advance(1);
    expect(book.notifier.sent).toMatchObject([{ subject: "Reminder: Soup", body: "leeks" }]);
    await book.clock.advance(5 * 60_000);
    await quit();
    expect(book.notifier.sent).toHaveLength(1);
    expect(book.clock.pendingTimers()).toBe(0);
  });

  it("that fell due while the book was closed comes at the next start", async () => {
    const { clock, notifier, start } = await remindedIn45Minutes();
    await clock.advance(86_400_000);
    await start({ menu: ["quit"] }).ended;
    expect(notifier.sent).toHaveLength(1);
  });

  it("is sent again after a failure", async () => {
    const book = await remindedIn45Minutes();
    book.notifier.simulate.failure({ code: "unavailable" });
    const quit = await book.leaveOpen();
    await book.clock.advance(45 * 60_000);
    expect(book.notifier.sent).toEqual([]);
    await book.clock.advance(60_000);
    expect(book.notifier.sent).toHaveLength(1);
    await quit();
  });
});
