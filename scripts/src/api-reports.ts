import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { scratchFolder } from "@portwise/rigs/scratch";
import { docCommentFaults } from "./doc-comments.js";
import { entryPoints, packageFolders, workspace } from "./workspace.js";

// Writes each entry point's public API to api/. With --check, fails where a report differs from the build.
// Either way, it fails where an export lacks its doc comment or its example.

const check = process.argv.includes("--check");
const reportFolder = join(workspace, "api");
const compilerOptions = {
  module: "nodenext",
  target: "es2023",
  lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"],
  types: [],
  strict: true,
  skipLibCheck: true,
};
const silent = { default: { logLevel: ExtractorLogLevel.None } };

interface Extracted {
  isCurrent: boolean;
  /** Every declaration that the entry point reaches, with its comments. */
  declarations: string;
}

function extract(folder: string, name: string, types: string, reportTempFolder: string): Extracted {
  const untrimmedFilePath = join(reportTempFolder, `${name}.d.ts`);
  const projectFolder = join(workspace, "packages", folder);
  const entry = join(projectFolder, types);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      // A type that is reachable but has no exported name can break a program all the same.
      apiReport: { enabled: true, reportFileName: name, reportFolder, reportTempFolder, includeForgottenExports: true },
      dtsRollup: { enabled: true, untrimmedFilePath },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: !check,
    printApiReportDiff: check,
    messageCallback(message) {
      message.handled = /^console-(preamble|compiler-version-notice)$/.test(message.messageId);
    },
  });
  return { isCurrent: result.succeeded, declarations: readFileSync(untrimmedFilePath, "utf8") };
}

mkdirSync(reportFolder, { recursive: true });
const scratch = await scratchFolder();
try {
  const stale: string[] = [];
  const faults: string[] = [];
  for (const folder of packageFolders()) {
    for (const [subpath, types] of entryPoints(folder)) {
      const name = folder + subpath.slice(1).replaceAll("/", "-");
      const { isCurrent, declarations } = extract(folder, name, types, scratch.path);
      if (!isCurrent) stale.push(name);
      faults.push(...docCommentFaults(declarations).map((fault) => `@portwise/${folder}${subpath.slice(1)}: ${fault}`));
    }
  }
  for (const fault of faults) console.error(fault);
  if (stale.length > 0) {
    console.error(
      `The public API of ${stale.join(", ")} has changed. If that breaks nobody, run "pnpm api" and add a changeset.`,
    );
  }
  if (stale.length > 0 || faults.length > 0) process.exitCode = 1;
  else console.log("The API reports are current, and every export is documented.");
} finally {
  await scratch.remove();
}
