import { type Answer, callError, type Prompt } from "@portwise/ports";
import { type Build, uniqueId } from "./elements.js";

type Labels = Readonly<Record<"submit" | "cancel" | "yes" | "no", string>>;

interface Field {
  readonly element: HTMLElement;
  /** What a screen reader announces, and so what a problem describes. */
  readonly control: HTMLElement;
  readonly buttons: readonly HTMLButtonElement[];
  readonly focus: HTMLElement | undefined;
  read(submitter: HTMLElement | null): Answer | undefined;
}

function textField(build: Build, prompt: Prompt, labels: Labels): Field {
  const input = build("input", "input");
  input.type = prompt.kind === "secret" ? "password" : "text";
  input.autocomplete = "off";
  if (prompt.kind === "text") {
    input.dir = "auto";
    input.value = prompt.initial;
    if (prompt.default !== undefined) input.placeholder = prompt.default;
  }
  return {
    element: build("label", "field", build("span", "message", prompt.message), input),
    control: input,
    buttons: [build("button", "button", labels.submit)],
    focus: input,
    read: () => input.value,
  };
}

function confirmField(build: Build, prompt: Prompt, labels: Labels): Field {
  const [yes, no] = [build("button", "button", labels.yes), build("button", "button", labels.no)];
  const element = build("div", "message", prompt.message);
  const focus = prompt.default ? yes : no;
  return { element, control: element, buttons: [yes, no], focus, read: (submitter) => (submitter ?? focus) === yes };
}

function choiceField(build: Build, prompt: Extract<Prompt, { choices: unknown }>, labels: Labels): Field {
  const many = prompt.kind === "chooseMany";
  const ticked = new Set([prompt.default].flat());
  const element = build("fieldset", "field", build("legend", "message", prompt.message));
  if (!many) element.setAttribute("role", "radiogroup");
  const inputs = prompt.choices.map(({ value, label, hint }) => {
    const input = build("input", "tick");
    Object.assign(input, { type: many ? "checkbox" : "radio", name: "choice", checked: ticked.has(value) });
    const row = build("label", "choice", input, build("span", "label", label));
    if (hint) row.append(" ", build("span", "hint", hint));
    element.append(row);
    return input;
  });
  return {
    element,
    control: element,
    buttons: [build("button", "button", labels.submit)],
    focus: (many ? undefined : inputs.find(({ checked }) => checked)) ?? inputs[0],
    read() {
      const values = prompt.choices.filter((_, index) => inputs[index]?.checked).map(({ value }) => value);
      return many ? values : values[0];
    },
  };
}

function fieldOf(build: Build, prompt: Prompt, labels: Labels): Field {
  if ("choices" in prompt) return choiceField(build, prompt, labels);
  return (prompt.kind === "confirm" ? confirmField : textField)(build, prompt, labels);
}

function focusedIn(root: DocumentOrShadowRoot): Element | null {
  const focused = root.activeElement;
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused;
}

/** Shows a prompt as a form at the end of `parent`, with the focus, and gives the focus back afterwards. */
export function askInForm(
  prompt: Prompt,
  { parent, build, labels }: { parent: HTMLElement; build: Build; labels: Labels },
  signal: AbortSignal,
): Promise<Answer | undefined> {
  const field = fieldOf(build, prompt, labels);
  const cancel = build("button", "button", labels.cancel);
  cancel.type = "button";
  const actions = build("div", "actions", ...field.buttons, cancel);
  const form = build("form", "question", field.element, actions);
  form.dataset.id = prompt.id;
  form.dataset.kind = prompt.kind;
  form.setAttribute("aria-label", prompt.message);
  if (prompt.problem !== undefined) {
    const problem = build("p", "problem", prompt.problem);
    problem.id = uniqueId();
    problem.setAttribute("role", "alert");
    field.control.setAttribute("aria-invalid", "true");
    field.control.setAttribute("aria-describedby", problem.id);
    field.element.after(problem);
  }
  const before = focusedIn(parent.ownerDocument) as HTMLElement | null;

  return new Promise((resolve, reject) => {
    const remove = (): void => {
      const hadFocus = form.contains(focusedIn(parent.ownerDocument));
      signal.removeEventListener("abort", withdraw);
      form.reset();
      form.remove();
      if (hadFocus) before?.focus({ preventScroll: true });
    };
    const withdraw = (): void => {
      remove();
      reject(signal.reason);
    };
    const backOut = (): void => {
      remove();
      reject(callError("cancelled", prompt.kind, prompt.id, { detail: "The user backed out." }));
    };
    signal.addEventListener("abort", withdraw);
    const ignoreRepeat = (event: MouseEvent): void => {
      // The first click of a double click answered the question before this one, whose button was in the same place.
      if (event.detail < 2) return;
      event.preventDefault();
      event.stopPropagation();
    };
    actions.addEventListener("mousedown", ignoreRepeat, { capture: true });
    actions.addEventListener("click", ignoreRepeat, { capture: true });
    cancel.addEventListener("click", backOut);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      event.stopPropagation();
      resolve(field.read(event.submitter));
      remove();
    });
    form.addEventListener("keydown", (event) => {
      // A key that is held down would answer the next question too, unread.
      if (event.repeat && (event.key === "Enter" || event.key === "Escape")) return event.preventDefault();
      // In an input method, Escape only drops the word being composed.
      if (event.key !== "Escape" || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      backOut();
    });
    parent.append(form);
    field.focus?.focus();
  });
}
