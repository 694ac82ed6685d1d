import { isPortError, PortError, type Storage, type StoredObject } from "@portwise/ports";
import { type Draft, parts, type Recipe, type RecipeStore } from "../core/recipe-store.js";

const json = { contentType: "application/json" };

/** Keeps each recipe as `<id>.json` in any storage: a folder, SQLite, S3, IndexedDB or the simulator. */
export function storedRecipes(storage: Storage): RecipeStore {
  async function find(id: string): Promise<Recipe | undefined> {
    const object = await storage.get(`${id}.json`);
    return object && decode(id, object);
  }

  return {
    find,

    async all() {
      const recipes: Recipe[] = [];
      for await (const key of storage.keys()) {
        // It may have been removed since it was listed.
        const recipe = key.endsWith(".json") && (await find(key.slice(0, -".json".length)));
        if (recipe) recipes.push(recipe);
      }
      return recipes;
    },

    async add(draft) {
      for (let attempt = 1; ; attempt++) {
        const id = attempt === 1 ? slug(draft.title) : `${slug(draft.title)}-${attempt}`;
        try {
          await storage.put(`${id}.json`, encode(draft), { ...json, ifAbsent: true });
          return { ...draft, id };
        } catch (error) {
          if (!isPortError(error, "conflict")) throw error;
        }
      }
    },

    async revise(id, change) {
      let revised!: Recipe;
      await storage.update(`${id}.json`, (object) => {
        if (!object) throw new PortError("not-found", `The recipe "${id}" has been deleted.`);
        revised = { ...decode(id, object), ...change(decode(id, object)), id };
        return encode(revised);
      });
      return revised;
    },

    remove: (id) => storage.delete(`${id}.json`),
  };
}

function slug(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]{1,20}/gu);
  return words?.slice(0, 5).join("-") ?? "recipe";
}

function encode({ title, ingredients, method, remindAt }: Draft): string {
  return `${JSON.stringify({ title, ingredients, method, remindAt }, null, 2)}\n`;
}

// On disk these are ordinary files, which people edit.
function decode(id: string, object: StoredObject): Recipe {
  const draft = object.json() as Draft | null;
  const whole = draft && parts.every((part) => typeof draft[part] === "string");
  if (!whole || !["number", "undefined"].includes(typeof draft.remindAt)) {
    throw new PortError("corrupt", `${object.key} is not a recipe. Repair it, or move it away.`);
  }
  return { ...draft, id };
}
