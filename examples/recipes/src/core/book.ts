import { type Clock, isPortError, type Notifier } from "@portwise/ports";
import { createRecipe, openRecipe } from "./dialogs.js";
import { choosePlace, countOf, type Place, type PlacePorts, rememberedPlace } from "./places.js";
import type { Recipe } from "./recipe-store.js";
import { reminders } from "./reminders.js";

/** All that the book knows of the world. Each form of it fills these in with other adapters. */
export interface BookPorts extends PlacePorts {
  clock: Clock;
  notifier: Notifier;
  /** Ends at the first failure, as a batch must. Otherwise it is shown, and the menu comes back. */
  unattended?: boolean;
}

/** Runs the recipe book until the cook quits. */
export async function runBook(ports: BookPorts): Promise<void> {
  let place: Place | undefined =
    (await rememberedPlace(ports).catch((error) => failed(error, ports))) ?? ports.places[0];
  while (place) place = await runAt(place, ports);
}

/** Gives the place to go on at, or nothing if the cook quits. */
async function runAt(place: Place, ports: BookPorts): Promise<Place | undefined> {
  const { interaction, clock, notifier } = ports;
  const { recipes } = place;
  let redraw = new AbortController();
  const reminding = reminders({
    recipes,
    clock,
    notifier,
    // A terminal holds messages back while a question is open, so the menu makes way.
    onSent: () => redraw.abort(),
    onError: (error) => void interaction.tell(`Reminders must wait. ${describe(error)}`, { level: "warning" }),
  });

  async function menu(): Promise<string> {
    redraw = new AbortController();
    const all = await recipes.all().catch((error) => failed(error, ports));
    const choices = [
      ...(all ?? []).sort((a, b) => a.title.localeCompare(b.title)).map((recipe) => entry(recipe, clock.now())),
      { value: "new", label: "New recipe" },
      { value: "place", label: "Choose where recipes are kept" },
      { value: "quit", label: "Quit" },
    ];
    const message = `${place.label}: ${all ? countOf(all) : "cannot be read"}`;
    try {
      return await interaction.choose({ id: "menu", message, choices }, { signal: redraw.signal });
    } catch (error) {
      if (error === redraw.signal.reason) return "redraw";
      if (isPortError(error, "cancelled")) return "quit";
      throw error;
    }
  }

  try {
    for (;;) {
      await reminding.check();
      const choice = await menu();
      if (choice === "quit") return undefined;
      try {
        if (choice === "place") return await choosePlace(ports, place);
        if (choice === "new") await createRecipe({ interaction, recipes, clock });
        if (choice.startsWith("open/")) await openRecipe({ interaction, recipes, clock }, choice.slice("open/".length));
      } catch (error) {
        await failed(error, ports);
      }
    }
  } finally {
    await reminding.stop();
  }
}

/** Backing out is no failure, and an error that is no `PortError` is a bug. */
async function failed(error: unknown, { interaction, unattended }: BookPorts): Promise<undefined> {
  if (isPortError(error, "cancelled")) return;
  if (unattended || !isPortError(error)) throw error;
  await interaction.tell(error.message, { level: "error" });
}

function entry({ id, title, remindAt }: Recipe, now: number) {
  const hint =
    remindAt === undefined ? undefined : `reminder in ${Math.max(Math.ceil((remindAt - now) / 60_000), 0)} min`;
  return { value: `open/${id}`, label: title.trim() || id, hint };
}

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
