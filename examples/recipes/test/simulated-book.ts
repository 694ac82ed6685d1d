import { manualClock, memoryInteraction, memoryNotifier, memoryStorage } from "@portwise/adapter-memory";
import { runBook } from "../src/core/book.js";
import { memoryRecipes } from "../src/store/memory-recipes.js";
import { storedRecipes } from "../src/store/stored-recipes.js";

export const soup = { title: "Soup", ingredients: "leeks", method: "Simmer." };

/** The book's whole world, simulated. Each `start` is a new run of the program on the same data. */
export function simulatedBook() {
  const clock = manualClock();
  const notifier = memoryNotifier();
  const storage = memoryStorage();
  const settings = memoryStorage();
  const recipes = storedRecipes(storage);
  const attic = memoryRecipes();
  const places = [
    { value: "shelf", label: "Shelf", hint: "", recipes },
    { value: "attic", label: "Attic", hint: "", recipes: attic },
  ] as const;

  function start(answers: Record<string, [string | boolean, ...(string | boolean)[]]>, untouched: string[] = []) {
    const interaction = memoryInteraction();
    for (const [id, lined] of Object.entries(answers)) interaction.simulate.answer(id, ...lined);
    for (const id of untouched) interaction.simulate.accept(id);
    const ended = runBook({ interaction, clock, notifier, settings, places });
    const shown = () => interaction.transcript.map(({ message }) => message);
    return { user: interaction.simulate, ended, shown };
  }

  /** Starts the book and leaves it at its menu, however often that is drawn. Gives the way to quit. */
  async function leaveOpen() {
    const interaction = memoryInteraction();
    const choose: typeof interaction.choose = (question, options) => {
      void interaction.simulate.hold(question.id);
      return interaction.choose(question, options);
    };
    const ended = runBook({ interaction: { ...interaction, choose }, clock, notifier, settings, places });
    await clock.advance(0);
    return async () => {
      interaction.simulate.answer("menu", "quit");
      await ended;
    };
  }

  return { clock, notifier, storage, recipes, attic, start, leaveOpen };
}
