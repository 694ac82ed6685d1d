import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { scratchFolder } from "@portwise/rigs/scratch";
import { entryPoints, packageFolders, workspace } from "./workspace.js";

// Writes each entry point's public API to api/. With --check, fails where a report differs from the build.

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

function isCurrent(folder: string, name: string, types: string, reportTempFolder: string): boolean {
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
  return result.succeeded;
}

mkdirSync(reportFolder, { recursive: true });
const scratch = await scratchFolder();
try {
  const stale = packageFolders().flatMap((folder) =>
    entryPoints(folder).flatMap(([subpath, types]) => {
      const name = folder + subpath.slice(1).replaceAll("/", "-");
      return isCurrent(folder, name, types, scratch.path) ? [] : [name];
    }),
  );
  if (stale.length > 0) {
    console.error(
      `The public API of ${stale.join(", ")} has changed. If that breaks nobody, run "pnpm api" and add a changeset.`,
    );
    process.exitCode = 1;
  } else console.log("The API reports are current.");
} finally {
  await scratch.remove();
}
