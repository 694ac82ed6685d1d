import { type Interaction, PortError, type Storage } from "@portwise/ports";
import { parts, type RecipeStore } from "./recipe-store.js";

/** Somewhere that recipes can be kept. Adapters open on first use, so a place that is not chosen costs nothing. */
export interface Place {
  value: string;
  label: string;
  hint: string;
  recipes: RecipeStore;
}

export interface PlacePorts {
  interaction: Interaction;
  /** The first is used until another is chosen. */
  places: readonly [Place, ...Place[]];
  /** Remembers the choice. */
  settings: Storage;
}

export async function rememberedPlace({ places, settings }: PlacePorts): Promise<Place> {
  const remembered = (await settings.get("place"))?.text() ?? places[0].value;
  const place = places.find(({ value }) => value === remembered);
  if (!place) throw new PortError("not-found", `Your recipes are kept in "${remembered}", which is not set up now.`);
  return place;
}

/** Asks for a place, and offers to copy the recipes that it lacks. Nothing is replaced or deleted. */
export async function choosePlace({ interaction, places, settings }: PlacePorts, from: Place): Promise<Place> {
  const message = "Where should recipes be kept?";
  const chosen = await interaction.choose({ id: "place", message, choices: places, default: from.value });
  const to = places.find(({ value }) => value === chosen) ?? from;
  const there = await to.recipes.all();
  // A place that has stopped working must not keep the cook from leaving it.
  const here = await from.recipes.all().catch(() => []);
  const lacking = here.filter((mine) => !there.some((other) => parts.every((part) => mine[part] === other[part])));
  const copy = { id: "copy", message: `Copy ${countOf(lacking)} there?`, default: true };
  if (lacking.length > 0 && (await interaction.confirm(copy))) {
    await interaction.progress(`Copying ${countOf(lacking)}`, async (report) => {
      for (const [done, recipe] of lacking.entries()) {
        report({ done, total: lacking.length });
        await to.recipes.add(recipe);
      }
    });
  }
  await settings.put("place", to.value);
  return to;
}

export function countOf({ length }: readonly unknown[]): string {
  return length === 1 ? "1 recipe" : `${length} recipes`;
}
