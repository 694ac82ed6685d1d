import { memoryStorage } from "@portwise/adapter-memory";
import { behavesLike } from "@portwise/conformance";
import { describe, expect, it } from "vitest";
import { memoryRecipes } from "../src/store/memory-recipes.js";
import { recipeStoreRole } from "../src/store/role.js";
import { storedRecipes } from "../src/store/stored-recipes.js";

const runner = { describe, it };
behavesLike(recipeStoreRole, { name: "memory", setUp: () => ({ recipes: memoryRecipes() }) }, runner);
behavesLike(recipeStoreRole, { name: "stored", setUp: () => ({ recipes: storedRecipes(memoryStorage()) }) }, runner);

it("names a file that is not a recipe", async () => {
  const storage = memoryStorage();
  await storage.put("stray.json", '{ "title": 1 }');
  await expect(storedRecipes(storage).all()).rejects.toThrow("stray.json is not a recipe");
});
