/** The parts of a recipe that a cook writes. */
export const parts = ["title", "ingredients", "method"] as const;
export type Part = (typeof parts)[number];

export interface Draft extends Record<Part, string> {
  /** When to remind the cook of it, in milliseconds since the epoch. */
  remindAt?: number;
}

export interface Recipe extends Draft {
  /** Given by the store, and kept when the title changes. */
  id: string;
}

/**
 * What the recipe book wishes it had. Nothing here speaks of keys, files or JSON.
 * A failure is a `PortError`, and what a method gives is the caller's own copy.
 */
export interface RecipeStore {
  /** Every recipe, in no particular order. */
  all(): Promise<Recipe[]>;
  find(id: string): Promise<Recipe | undefined>;
  /** Never replaces a recipe, not even one of the same title. */
  add(draft: Draft): Promise<Recipe>;
  /**
   * Applies `change` to the recipe as it is now, losing nobody else's revision. `change` may run more than once,
   * and returns the parts to replace. A recipe that is gone is `not-found`, and stays gone.
   */
  revise(id: string, change: (current: Recipe) => Partial<Draft>): Promise<Recipe>;
  /** Removing what is gone succeeds. */
  remove(id: string): Promise<void>;
}
