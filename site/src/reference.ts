import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { Application, Converter, DeclarationReflection, ReflectionKind, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import type { SidebarGroup } from "./sidebar.js";

interface EntryPoint {
  /** What an application imports, such as "@portwise/conformance/node". */
  name: string;
  /** Its built declarations. */
  types: string;
  description: string;
}

interface Manifest {
  name: string;
  description: string;
  exports: Record<string, string | { types: string }>;
  publishConfig?: { exports?: Manifest["exports"] };
}

function entryPoints(root: string): EntryPoint[] {
  return readdirSync(join(root, "packages")).flatMap((folder) => {
    const manifest: Manifest = JSON.parse(readFileSync(join(root, "packages", folder, "package.json"), "utf8"));
    return Object.entries(manifest.publishConfig?.exports ?? manifest.exports).flatMap(([subpath, target]) => {
      if (typeof target === "string") return [];
      const { name, description } = manifest;
      return [{ name: name + subpath.slice(1), types: join(root, "packages", folder, target.types), description }];
    });
  });
}

const shortName = ({ name }: EntryPoint): string => name.replace("@portwise/", "");

function indexPage(entries: EntryPoint[]): string {
  const rows = [...new Set(entries.map(({ description }) => description))].map((description) => {
    const own = entries.filter((entry) => entry.description === description);
    return `| ${own.map((entry) => `[${entry.name}](./${shortName(entry)}/index.md)`).join("<br>")} | ${description} |`;
  });
  return ["# API reference", "", "| Import from | Holds |", "| --- | --- |", ...rows, ""].join("\n");
}

/** Writes a Markdown page for each export of the built packages into `out`, and gives their sidebar. */
export async function writeReference(root: string, out: string): Promise<SidebarGroup[]> {
  const all = entryPoints(root);
  const adapters = all.filter(({ name }) => name.includes("/adapter-"));
  const others = all.filter((entry) => !adapters.includes(entry));
  const core = others.filter(({ name }) => /^@portwise\/(ports|toolkit)/.test(name));
  const groups = { Core: core, Adapters: adapters, Tools: others.filter((entry) => !core.includes(entry)) };
  const entries = Object.values(groups).flat();

  // One program for all packages, so that a type links to its page in whichever package declares it.
  const tsconfig = join(out, "../tsconfig.reference.json");
  const compilerOptions = { composite: false, noEmit: true, isolatedDeclarations: false, rootDir: root };
  const files = entries.map(({ types }) => types);
  const base = relative(join(out, ".."), join(root, "tsconfig.base.json"));
  writeFileSync(tsconfig, JSON.stringify({ extends: base, compilerOptions, files, include: [] }));

  const options: TypeDocOptions & PluginOptions = {
    plugin: ["typedoc-plugin-markdown"],
    name: "API reference",
    tsconfig,
    entryPoints: files.map((file) => file.replaceAll("\\", "/")),
    out,
    readme: "none",
    entryFileName: "index",
    logLevel: "Warn",
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    validation: { notExported: false },
    sort: ["source-order"],
    groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "Constructors", "Properties", "*"],
    hidePageHeader: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    sanitizeComments: true,
    indexFormat: "table",
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeAliasPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    propertyMembersFormat: "table",
    tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true },
    // A title leaves out the type parameters.
    pageTitleTemplates: { member: ({ name }) => name.replace(/\\<.*/, ""), module: "@portwise/{name}" },
  };
  const app = await Application.bootstrapWithPlugins(options);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const source = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName ?? "";
    const entry = entries.find(({ types }) => types === resolve(source));
    if (entry) reflection.name = shortName(entry);
  });
  // A simulator's page links to its port, and does not repeat each method there and in the search results.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const method of project.getReflectionsByKind(ReflectionKind.Method)) {
      const isInherited = method instanceof DeclarationReflection && method.inheritedFrom;
      // An optional method is an option, such as `onError`, and belongs with the other options.
      if (isInherited && !method.flags.isOptional) project.removeReflection(method);
    }
  });
  const project = await app.convert();
  if (project) {
    // Members keep the order of their source, and a package's exports go by name.
    for (const { children } of project.children?.flatMap(({ groups = [] }) => groups) ?? [])
      children.sort((a, b) => a.name.localeCompare(b.name, "en"));
    app.validate(project);
    await app.generateOutputs(project);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error("TypeDoc could not write the API reference. Its messages are above.");

  writeFileSync(join(out, "index.md"), indexPage(entries));
  return Object.entries(groups).map(([text, own]) => ({
    text,
    collapsed: false,
    items: own.map(shortName).map((name) => ({ text: name, link: `/reference/${name}/` })),
  }));
}
