import { callError, createInteraction, type Interaction, type Notice, type ProgressState } from "@portwise/ports";
import { type Build, builder } from "./elements.js";
import { askInForm } from "./form.js";

/** The words that the adapter itself shows, which you can translate. */
export interface DomInteractionLabels {
  /** The button that sends an answer. */
  submit: string;
  /** The button that backs out of a question. */
  cancel: string;
  /** The answer that agrees to a `confirm`. */
  yes: string;
  /** The answer that declines a `confirm`. */
  no: string;
  /** Put before a warning, so that colour is not the only sign of it. */
  warning: string;
  /** Put before an error message, so that colour is not the only sign of it. */
  error: string;
  /** Put after the message of work that threw. */
  failed: string;
  /** Put after the message of work whose call was aborted, or whose port was closed. */
  stopped: string;
}

/** Where in the page `domInteraction` appears, and in what words. */
export interface DomInteractionOptions {
  /** Where messages and questions are appended. Default `document.body`. */
  container?: Element | ShadowRoot;
  /** For another language. */
  labels?: Partial<DomInteractionLabels>;
}

const english: DomInteractionLabels = {
  submit: "OK",
  cancel: "Cancel",
  yes: "Yes",
  no: "No",
  warning: "Warning",
  error: "Error",
  failed: "failed",
  stopped: "stopped",
};

interface Panel {
  readonly build: Build;
  readonly root: HTMLElement;
  readonly log: HTMLElement;
}

function checkedOptions(options: DomInteractionOptions): {
  container?: Element | ShadowRoot;
  labels: DomInteractionLabels;
} {
  const refuse = (detail: string): Error => callError("invalid-argument", "domInteraction", undefined, { detail });
  if (typeof options !== "object" || options === null) throw refuse("The options must be an object.");
  if ("nodeType" in options) throw refuse("Pass the element as an option: { container }.");
  const { container, labels = {} } = options as DomInteractionOptions;
  if (container !== undefined && !container?.ownerDocument) throw refuse("container must be an element.");
  if (typeof labels !== "object" || labels === null) throw refuse("labels must be an object.");
  const given = Object.entries(labels).filter(([, label]) => label !== undefined);
  if (given.some(([name, label]) => !Object.hasOwn(english, name) || typeof label !== "string")) {
    throw refuse(`labels may have strings for ${Object.keys(english).join(", ")}.`);
  }
  return { container, labels: { ...english, ...Object.fromEntries(given) } };
}

/**
 * An interaction in a web page, made of native form controls. Messages stay in the page after `close`.
 *
 * @example
 * ```ts no-run
 * import { domInteraction } from "@portwise/adapter-dom";
 *
 * const interaction = domInteraction({ container: document.querySelector("main") ?? document.body });
 * const name = await interaction.text({ id: "name", message: "What is your name?" });
 * await interaction.tell(`Hello, ${name}.`);
 * ```
 */
export function domInteraction(options: DomInteractionOptions = {}): Interaction {
  const { container, labels } = checkedOptions(options);
  let panel: Panel | undefined;

  function open(operation: string, id?: string): Panel {
    const parent = container ?? globalThis.document?.body;
    if (!parent) throw callError("unsupported", operation, id, { detail: "There is no page here to show it in." });
    if (!parent.isConnected) {
      throw callError("unavailable", operation, id, { detail: "The container is not in the page. Attach it first." });
    }
    if (!panel) {
      const build = builder(parent.ownerDocument);
      const log = build("div", "log");
      log.setAttribute("role", "log");
      log.setAttribute("aria-live", "polite");
      panel = { build, log, root: build("div", "interaction", log) };
    }
    if (panel.root.parentNode !== parent) parent.append(panel.root);
    return panel;
  }

  function record({ build, log }: Panel, { level, message }: Notice): void {
    const prefix = level === "warning" || level === "error" ? [build("strong", "level", `${labels[level]}: `)] : [];
    const notice = build("p", "notice", ...prefix, message);
    notice.dataset.level = level;
    if (level === "error") notice.setAttribute("role", "alert");
    log.append(notice);
  }

  return createInteraction({
    async ask(prompt, { signal }) {
      const { root, build } = open(prompt.kind, prompt.id);
      return askInForm(prompt, { parent: root, build, labels }, signal);
    },
    tell: (notice) => record(open("tell"), notice),
    progress(first) {
      const shown = open("progress");
      const [text, bar] = [shown.build("span", "label"), shown.build("progress", "bar")];
      const row = shown.build("label", "progress", text, bar);
      const update = ({ message, done, total }: ProgressState): void => {
        if (text.textContent !== message) text.textContent = message;
        if (total !== undefined) bar.value = total === 0 ? 1 : done / total;
      };
      update(first);
      shown.log.after(row);
      return {
        update,
        end(outcome, { message }) {
          row.remove();
          if (outcome === "done") return record(shown, { level: "success", message });
          record(shown, {
            level: outcome === "failed" ? "error" : "warning",
            message: `${message}: ${labels[outcome]}`,
          });
        },
      };
    },
  });
}
