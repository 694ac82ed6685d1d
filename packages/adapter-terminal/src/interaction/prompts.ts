import type { Readable, Writable } from "node:stream";
import type { ReadStream } from "node:tty";
import { confirm, multiselect, password, select, text } from "@clack/prompts";
import { type Answer, callError, type PortError, type Prompt } from "@portwise/ports";

interface Streams {
  readonly input: Readable;
  readonly output: Writable;
}

function show(prompt: Prompt, streams: Streams & { signal: AbortSignal }): Promise<Answer | symbol> {
  // A tab has no known width, which redrawing depends on.
  const common = { ...streams, message: prompt.message.replaceAll("\t", "  ") };
  switch (prompt.kind) {
    case "text":
      return text({ ...common, placeholder: prompt.default, defaultValue: prompt.default });
    case "secret":
      return password(common);
    case "confirm":
      return confirm({ ...common, initialValue: prompt.default });
    case "choose":
      return select<string>({ ...common, options: [...prompt.choices], initialValue: prompt.default });
    case "chooseMany": {
      const initialValues = [...(typeof prompt.refused === "object" ? prompt.refused : prompt.default)];
      return multiselect<string>({ ...common, options: [...prompt.choices], initialValues, required: false });
    }
  }
}

/** Shows one prompt, and leaves the terminal as it was however that ends. */
export async function askInTerminal(prompt: Prompt, streams: Streams, signal: AbortSignal): Promise<Answer> {
  const input = streams.input as ReadStream;
  const wasRaw = input.isRaw;
  // Clack never stops listening to a signal, so it gets one that cannot abort after its prompt has ended.
  const withdrawal = new AbortController();
  let open = true;
  let lost: PortError | undefined;
  const withdraw = (): void => {
    if (open) withdrawal.abort();
  };
  const onLost = (cause?: unknown): void => {
    // Leaving raw mode on a terminal that is gone is itself an error event.
    if (lost) return;
    lost = callError("unavailable", prompt.kind, prompt.id, { cause, detail: "The terminal has gone away." });
    withdraw();
  };
  // Unknown to Clack, readline pauses the input after Ctrl-Z and `fg`, and also leaves raw mode on Ctrl-D.
  const onPause = (): void =>
    void setImmediate(() => {
      if (open && input.isRaw) input.resume();
      else withdraw();
    });
  signal.addEventListener("abort", withdraw);
  input.on("end", onLost).on("error", onLost).on("pause", onPause);
  try {
    const answer = await show(prompt, { ...streams, signal: withdrawal.signal });
    if (typeof answer !== "symbol") return answer;
    throw lost ?? callError("cancelled", prompt.kind, prompt.id, { detail: "The user backed out." });
  } finally {
    open = false;
    if (wasRaw && !lost) input.setRawMode(true);
    signal.removeEventListener("abort", withdraw);
    input.off("end", onLost).off("error", onLost).off("pause", onPause);
  }
}
