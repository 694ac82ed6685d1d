import { type Clock, isPortError, type Notifier, type Timer } from "@portwise/ports";
import type { Recipe, RecipeStore } from "./recipe-store.js";

// Looking this often finds reminders that were set elsewhere, retries failures, and follows a changed wall clock.
const longestWaitMs = 60_000;

export interface Reminders {
  /** Sends what is due, and waits anew for the next. Call it after setting a reminder. */
  check(): Promise<void>;
  stop(): Promise<void>;
}

/** A reminder is a time on its recipe, so it survives a restart, and goes when the recipe does. */
export function reminders(options: {
  recipes: RecipeStore;
  clock: Clock;
  notifier: Notifier;
  onSent: () => void;
  onError: (error: unknown) => void;
}): Reminders {
  const { recipes, clock, notifier, onSent, onError } = options;
  let timer: Timer | undefined;
  let stopped = false;
  let lastRound = Promise.resolve();

  // Sent first and cleared second: a crash in between repeats a reminder, and never loses one.
  async function send({ id, title, ingredients, remindAt }: Recipe): Promise<void> {
    await notifier.notify({ id: `${id}@${remindAt}`, to: "cook", subject: `Reminder: ${title}`, body: ingredients });
    try {
      await recipes.revise(id, (current) => (current.remindAt === remindAt ? { remindAt: undefined } : {}));
    } catch (error) {
      if (!isPortError(error, "not-found")) throw error;
    }
    onSent();
  }

  async function round(): Promise<void> {
    timer?.cancel();
    let next = clock.now() + longestWaitMs;
    for (const recipe of await recipes.all().catch((error) => (onError(error), []))) {
      if (recipe.remindAt === undefined) continue;
      if (recipe.remindAt <= clock.now()) await send(recipe).catch(onError);
      else next = Math.min(next, recipe.remindAt);
    }
    if (!stopped) timer = clock.after(next - clock.now(), () => void check());
  }

  // One round at a time, or two could send the same reminder.
  const check = () => (lastRound = lastRound.then(round));

  return {
    check,
    async stop() {
      stopped = true;
      timer?.cancel();
      await lastRound;
    },
  };
}
