import { fileURLToPath } from "node:url";
import type { Entry } from "@portwise/rigs/browser";
import type { PlatformJob } from "./job.js";

/** A module that hands a platform's files to a function of `guest.ts`, for hosts that cannot import by path. */
export function guestEntry({ platform, suiteFiles }: PlatformJob, start: "inPage" | "inWorkerd"): Entry {
  const from = (file: string): string => JSON.stringify(`../platforms/${file}`);
  const source = [
    `import { ${start} } from "./guest.js";`,
    `import open from ${from(`${platform}/open.js`)};`,
    ...suiteFiles.map((file, index) => `import suites${index} from ${from(file)};`),
    `export default ${start}({ open, suites: [${suiteFiles.map((_, index) => `suites${index}`).join(", ")}] });`,
  ].join("\n");
  return { source, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
}
