import { defineRole, expectEqual, expectFailure, expectThat } from "@portwise/conformance";
import type { RecipeStore } from "../core/recipe-store.js";

export interface RecipeStoreFixture {
  recipes: RecipeStore;
  tearDown?(): void | Promise<void>;
}

const soup = { title: "Leek soup", ingredients: "3 leeks, stock", method: "Simmer." };

/** What the book relies on, as rules that every adapter of the port must pass. */
export const recipeStoreRole = defineRole<RecipeStoreFixture>({
  name: "recipe-store",
  rules: [
    {
      id: "add/comes-back",
      title: "a recipe comes back as it was written, whatever its title",
      async check({ recipes }) {
        for (const title of ["Leek soup", "../a/b", "味噌汁", "🥣", "long ".repeat(400)]) {
          const draft = { ...soup, title, remindAt: 5 };
          const { id } = await recipes.add(draft);
          expectEqual(await recipes.find(id), { ...draft, id });
        }
      },
    },
    {
      id: "add/never-replaces",
      title: "recipes of one title, added at once, are all kept",
      async check({ recipes }) {
        await Promise.all(["a", "b", "c"].map((method) => recipes.add({ ...soup, method })));
        expectEqual((await recipes.all()).map(({ method }) => method).sort(), ["a", "b", "c"]);
      },
    },
    {
      id: "find/own-copy",
      title: "altering what a call gave alters nothing in the store",
      async check({ recipes }) {
        const added = await recipes.add(soup);
        const { id } = added;
        for (const recipe of [added, await recipes.find(id), ...(await recipes.all())]) {
          if (recipe) recipe.title = "Altered";
        }
        expectEqual(await recipes.all(), [{ ...soup, id }]);
      },
    },
    {
      id: "revise/keeps-the-rest",
      title: "a revision replaces only the parts that it names",
      async check({ recipes }) {
        const { id } = await recipes.add(soup);
        expectEqual(await recipes.revise(id, () => ({ title: "Broth" })), { ...soup, title: "Broth", id });
        expectEqual(await recipes.all(), [{ ...soup, title: "Broth", id }]);
      },
    },
    {
      id: "revise/clears-a-reminder",
      title: "a revision can clear a reminder",
      async check({ recipes }) {
        const { id } = await recipes.add({ ...soup, remindAt: 5 });
        await recipes.revise(id, () => ({ remindAt: undefined }));
        const found = await recipes.find(id);
        expectThat(found && found.remindAt === undefined, "a recipe without a reminder", found);
      },
    },
    {
      id: "revise/loses-nothing",
      title: "revisions made at once all take effect",
      async check({ recipes }) {
        const { id } = await recipes.add({ ...soup, method: "" });
        const append = (step: string) => recipes.revise(id, ({ method }) => ({ method: method + step }));
        await Promise.all(["a", "b", "c"].map(append));
        expectEqual((await recipes.find(id))?.method.split("").sort(), ["a", "b", "c"]);
      },
    },
    {
      id: "remove/stays-gone",
      title: "a removed recipe is gone, alone, and a revision does not bring it back",
      async check({ recipes }) {
        const { id } = await recipes.add(soup);
        const other = await recipes.add(soup);
        await recipes.remove(id);
        await recipes.remove(id);
        await expectFailure(() => recipes.revise(id, () => soup), "not-found");
        expectEqual(await recipes.find(id), undefined);
        expectEqual(await recipes.all(), [other]);
      },
    },
  ],
});
