import { type Clock, type Interaction, isPortError } from "@portwise/ports";
import { saveEdit } from "./editing.js";
import type { Draft, Part, Recipe, RecipeStore } from "./recipe-store.js";

export interface Kitchen {
  interaction: Interaction;
  recipes: RecipeStore;
  clock: Clock;
}

const prompts: Record<Part, string> = { title: "Title", ingredients: "Ingredients, with commas", method: "Method" };

export async function createRecipe({ interaction, recipes }: Kitchen): Promise<void> {
  const draft = await askForDraft(interaction);
  await saving(interaction, () => recipes.add(draft));
  await interaction.tell(`Added ${draft.title}.`, { level: "success" });
}

export async function openRecipe(kitchen: Kitchen, id: string): Promise<void> {
  const recipe = await kitchen.recipes.find(id);
  if (!recipe) return kitchen.interaction.tell("Someone has just deleted that recipe.", { level: "warning" });
  const ingredients = recipe.ingredients.split(/,(?!\d)/).map((each) => `• ${each.trim()}`);
  const action = await kitchen.interaction.choose({
    id: "action",
    message: [recipe.title, "", ...ingredients, "", recipe.method].join("\n"),
    choices: [
      { value: "back", label: "Back" },
      { value: "edit", label: "Edit" },
      { value: "remind", label: "Remind me" },
      { value: "delete", label: "Delete" },
    ],
  });
  if (action !== "back") await { edit, remind, delete: remove }[action](kitchen, recipe);
}

async function edit({ interaction, recipes }: Kitchen, recipe: Recipe): Promise<void> {
  const mine = await askForDraft(interaction, recipe);
  try {
    for (let opened = recipe, wanted = mine; ; ) {
      const { saved, clashes } = await saving(interaction, () => saveEdit(recipes, opened, wanted));
      if (clashes.length === 0) break;
      [opened, wanted] = [saved, { ...saved }];
      for (const part of clashes) wanted[part] = await settle(interaction, part, saved[part], mine[part]);
    }
  } catch (error) {
    if (!isPortError(error, "not-found") || (await recipes.find(recipe.id))) throw error;
    const message = "Someone deleted this recipe while you were editing. Keep your version?";
    if (!(await interaction.confirm({ id: "keep", message, default: true }))) return;
    await saving(interaction, () => recipes.add(mine));
  }
  await interaction.tell("Saved your changes.", { level: "success" });
}

async function settle(interaction: Interaction, part: Part, theirs: string, mine: string): Promise<string> {
  const choice = await interaction.choose({
    id: "clash",
    message: `Someone else changed the ${part} too.\nTheirs: ${theirs}\nYours: ${mine}`,
    choices: [
      { value: "both", label: "Keep both" },
      { value: "mine", label: "Keep mine" },
      { value: "theirs", label: "Keep theirs" },
    ],
  });
  return { both: `${theirs}${part === "ingredients" ? ", " : " / "}${mine}`, mine, theirs }[choice];
}

async function remind({ interaction, recipes, clock }: Kitchen, { id, title }: Recipe): Promise<void> {
  const minutes = await interaction.text({
    id: "minutes",
    message: "In how many minutes?",
    default: "30",
    validate: (text) => (/^\d{1,6}(\.\d+)?$/.test(text.trim()) ? undefined : "Give a number, such as 45 or 0.5."),
  });
  const remindAt = Math.round(clock.now() + Number(minutes) * 60_000);
  await saving(interaction, () => recipes.revise(id, () => ({ remindAt })));
  await interaction.tell(`Set a reminder for ${title}.`, { level: "success" });
}

async function remove({ interaction, recipes }: Kitchen, { id, title }: Recipe): Promise<void> {
  if (!(await interaction.confirm({ id: "sure", message: `Delete ${title}?` }))) return;
  await recipes.remove(id);
  await interaction.tell(`Deleted ${title}.`, { level: "success" });
}

async function askForDraft(interaction: Interaction, old?: Draft): Promise<Draft> {
  async function ask(part: Part): Promise<string> {
    // An answer has one line, but a file that was edited by hand may have more.
    const shown = old?.[part].replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
    const answer = await interaction.text({
      id: part,
      message: prompts[part],
      initial: shown,
      validate: (text) => (text.trim() ? undefined : `A recipe needs its ${part}.`),
    });
    return old && answer === shown ? old[part] : answer.trim();
  }
  return { title: await ask("title"), ingredients: await ask("ingredients"), method: await ask("method") };
}

/** A passing fault must not cost the cook what they typed. */
async function saving<T>(interaction: Interaction, save: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await save();
    } catch (error) {
      if (!isPortError(error) || !error.retryable) throw error;
      await interaction.tell(error.message, { level: "warning" });
      if (!(await interaction.confirm({ id: "retry", message: "Try again?", default: true }))) throw error;
    }
  }
}
