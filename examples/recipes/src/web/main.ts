import { domInteraction } from "@portwise/adapter-dom";
import { indexedDbStorage } from "@portwise/adapter-indexeddb";
import { systemClock } from "@portwise/adapter-system";
import { describe, runBook } from "../core/book.js";
import { screenNotifier } from "../screen-notifier.js";
import { memoryRecipes } from "../store/memory-recipes.js";
import { storedRecipes } from "../store/stored-recipes.js";

const element = (id: string) => document.getElementById(id) as HTMLElement;
const storage = indexedDbStorage({ name: "recipe-book" });
const interaction = domInteraction({ container: element("book") });

// One click picks a choice. Arrow keys also cause clicks, with a `detail` of 0, and those only move the selection.
element("book").addEventListener("click", (event) => {
  const choice = (event.target as Element).closest(".portwise-choice")?.querySelector("input");
  if (!choice || event.detail !== 1) return;
  choice.checked = true;
  choice.form?.requestSubmit();
});

// Likewise Enter picks the choice that has the focus, without Space first.
element("book").addEventListener("keydown", ({ key, target }) => {
  if (key === "Enter" && target instanceof HTMLInputElement && target.type === "radio") target.checked = true;
});

try {
  await runBook({
    interaction,
    clock: systemClock(),
    notifier: screenNotifier(domInteraction({ container: element("reminders") })),
    settings: storage.scope("settings/"),
    places: [
      {
        value: "browser",
        label: "In this browser",
        hint: "IndexedDB",
        recipes: storedRecipes(storage.scope("recipes/")),
      },
      { value: "tab", label: "In this tab", hint: "gone when it is closed or reloaded", recipes: memoryRecipes() },
    ],
  });
} catch (error) {
  await interaction.tell(describe(error), { level: "error" });
}
await storage.close();
element("closed").hidden = false;
