import { type Readable, Writable } from "node:stream";
import type { ReadStream } from "node:tty";
import { getColumns, getRows, wrapTextWithPrefix } from "@clack/core";
import { log, multiselect, select } from "@clack/prompts";
import { type Answer, callError, type PortError, type Prompt } from "@portwise/ports";
import { confirmField, textField } from "./fields.js";
import { restoreOnExit } from "./restoring.js";

interface Streams {
  readonly input: Readable;
  readonly output: Writable;
}

/** A terminal that nobody has given a size reports zero, which Clack would believe. */
function sized(output: Writable): Writable {
  if (getColumns(output) > 0 && getRows(output) > 0) return output;
  const forward = new Writable({
    write(chunk, _, done) {
      output.write(chunk);
      done();
    },
  });
  return Object.assign(forward, { columns: 80, rows: 24 });
}

/** What to draw with the prompt. A message that would crowd out the choices is written above it, but for its last line. */
function fitted(message: string, output: Writable): string {
  const indent = "   ";
  // A tab has no known width, which redrawing depends on.
  const whole = message.replaceAll("\t", "  ").trimEnd();
  const lines = wrapTextWithPrefix(output, whole, indent).split("\n");
  if (lines.length <= Math.max(getRows(output) / 2, 1)) return whole;
  const above = lines.map((each) => each.slice(indent.length));
  const last = above.pop() ?? "";
  log.message(above, { output });
  return last;
}

function show(prompt: Prompt, streams: Streams, signal: AbortSignal): Promise<Answer | symbol> {
  const output = sized(streams.output);
  const common = { input: streams.input, output, signal, message: fitted(prompt.message, output) };
  switch (prompt.kind) {
    case "text":
      return textField({ ...common, initial: prompt.initial, placeholder: prompt.default });
    case "secret":
      return textField({ ...common, masked: true });
    case "confirm":
      return confirmField({ ...common, initial: prompt.default });
    case "choose":
      return select<string>({ ...common, options: [...prompt.choices], initialValue: prompt.default });
    case "chooseMany": {
      const initialValues = [...prompt.default];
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
  // Unknown to Clack, readline pauses the input and leaves raw mode on Ctrl-D. Any other pause must not hang it.
  const onPause = (): void =>
    void setImmediate(() => {
      if (open && input.isRaw) input.resume();
      else withdraw();
    });
  signal.addEventListener("abort", withdraw);
  input.on("end", onLost).on("error", onLost).on("pause", onPause);
  const stopRestoring = restoreOnExit(input, streams.output);
  try {
    const answer = await show(prompt, streams, withdrawal.signal);
    if (typeof answer !== "symbol") return answer;
    throw lost ?? callError("cancelled", prompt.kind, prompt.id, { detail: "The user backed out." });
  } finally {
    open = false;
    stopRestoring();
    if (wasRaw && !lost) input.setRawMode(true);
    signal.removeEventListener("abort", withdraw);
    input.off("end", onLost).off("error", onLost).off("pause", onPause);
  }
}
