/** Makes an element of the class `portwise-<part>`. Strings among its children become text, never markup. */
export type Build = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  part: string,
  ...children: (Node | string)[]
) => HTMLElementTagNameMap[Tag];

// Layout only, so that fonts and colours stay the page's. Properties are set one by one, which a strict CSP allows.
const layouts: Record<string, Partial<CSSStyleDeclaration>> = {
  interaction: { whiteSpace: "pre-wrap", overflowWrap: "anywhere" },
  question: { display: "grid", gap: "0.6em", margin: "1em 0" },
  field: { display: "grid", gap: "0.4em", border: "0", margin: "0", padding: "0", minWidth: "0" },
  message: { fontWeight: "bold", padding: "0" },
  input: { font: "inherit", padding: "0.3em" },
  choice: { display: "flex", gap: "0.5em", alignItems: "baseline", paddingTop: "0.2em" },
  hint: { fontSize: "0.875em" },
  problem: { margin: "0", borderInlineStart: "0.25em solid", paddingInlineStart: "0.5em" },
  actions: { display: "flex", flexWrap: "wrap", gap: "0.5em" },
  button: { font: "inherit", padding: "0.3em 1em" },
  progress: { display: "flex", flexWrap: "wrap", gap: "0.75em", alignItems: "center", margin: "1em 0" },
};

export function builder(document: Document): Build {
  return (tag, part, ...children) => {
    const element = document.createElement(tag);
    element.className = `portwise-${part}`;
    Object.assign(element.style, layouts[part]);
    for (const child of children) element.append(child);
    return element;
  };
}

/** Random, since a page may hold several copies of this package. */
export function uniqueId(): string {
  return `portwise-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
}
