import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { fsStorage } from "@portwise/adapter-node-fs";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import { systemClock } from "@portwise/adapter-system";
import type { Interaction } from "@portwise/ports";
import { describe, runBook } from "../core/book.js";
import type { Place } from "../core/places.js";
import { screenNotifier } from "../screen-notifier.js";
import { storedRecipes } from "../store/stored-recipes.js";

const options = {
  data: { type: "string", default: fileURLToPath(new URL("../../data", import.meta.url)) },
  "s3-endpoint": { type: "string" },
  "s3-bucket": { type: "string" },
  encoding: { type: "string" },
  help: { type: "boolean" },
} as const;
const usage =
  "Options: [--data FOLDER] [--s3-endpoint URL --s3-bucket NAME]. The batch form also takes [--encoding NAME] [FILE].";

/** What the terminal and the batch form share: everything but the interaction. */
export async function runInNode(form: {
  interaction(file?: string, encoding?: string): Interaction;
  unattended: boolean;
}): Promise<void> {
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: form.unattended });
    const { data, "s3-endpoint": endpoint, "s3-bucket": bucket } = values;
    if (values.help) return console.log(usage);
    if (positionals.length > 1) throw new Error("Give one batch file.");
    const [folder, database] = [join(data, "recipes"), join(data, "recipes.db")];
    const s3 = endpoint || bucket ? (await import("./s3.js")).openS3(endpoint, bucket) : undefined;
    const disk = fsStorage({ root: folder });
    const sqlite = sqliteStorage({ path: database });
    const settings = fsStorage({ root: join(data, "settings") });
    const interaction = form.interaction(positionals[0], values.encoding);

    const places: [Place, ...Place[]] = [
      { value: "disk", label: "On disk", hint: folder, recipes: storedRecipes(disk) },
      { value: "sqlite", label: "In SQLite", hint: database, recipes: storedRecipes(sqlite) },
    ];
    if (s3)
      places.push({
        value: "s3",
        label: "In S3",
        hint: `${bucket} at ${endpoint}`,
        recipes: storedRecipes(s3.storage),
      });

    try {
      const notifier = screenNotifier(interaction);
      await runBook({ interaction, places, settings, notifier, clock: systemClock(), unattended: form.unattended });
    } finally {
      await Promise.all([disk.close(), sqlite.close(), settings.close(), s3?.close()]);
    }
    // A batch file fails here if some of its lines were never used.
    await interaction.close();
  } catch (error) {
    console.error(describe(error));
    process.exitCode = 1;
  }
}
