import { type Draft, type Part, parts, type Recipe, type RecipeStore } from "./recipe-store.js";

/**
 * Saves the parts in which `mine` differs from `opened`, the recipe as the editor first saw it. A part that someone
 * else has changed since is never overwritten: it is left as they wrote it, and named in `clashes`.
 */
export async function saveEdit(
  recipes: RecipeStore,
  opened: Recipe,
  mine: Draft,
): Promise<{ saved: Recipe; clashes: Part[] }> {
  const edited = parts.filter((part) => mine[part] !== opened[part]);
  const saved = await recipes.revise(opened.id, (current) => {
    const untouched = edited.filter((part) => current[part] === opened[part]);
    return Object.fromEntries(untouched.map((part) => [part, mine[part]]));
  });
  return { saved, clashes: edited.filter((part) => saved[part] !== mine[part]) };
}
