import type { Writable } from "node:stream";
import type { WriteStream } from "node:tty";
import { log } from "@clack/prompts";
import type { Notice, ProgressDisplay, ProgressState } from "@portwise/ports";

const eraseLine = "\r\u001b[2K";
const barWidth = 20;

function amount({ done, total }: ProgressState): string {
  if (total === undefined) return done > 0 ? `(${done}) ` : "";
  const share = total === 0 ? 1 : done / total;
  return `[${"#".repeat(Math.floor(share * barWidth)).padEnd(barWidth, "-")}] ${Math.floor(share * 100)}% `;
}

/** Cuts a line so that it cannot wrap, taking any character past the Latin scripts to be wide. */
function clipped(line: string, columns: number): string {
  let width = 0;
  let kept = "";
  for (const character of line) {
    width += character < "\u1100" ? 1 : 2;
    if (width >= columns) break;
    kept += character;
  }
  return kept;
}

/**
 * Keeps messages, progress and a prompt from drawing over each other. Progress is one line at the bottom.
 * Clack's own spinner is no use here: it takes the keyboard, and exits the process on Ctrl-C.
 */
export class Screen {
  readonly #output: WriteStream;
  readonly #running = new Map<object, ProgressState>();
  #status = "";
  #heldBack: Notice[] | undefined;

  constructor(output: Writable) {
    this.#output = output as WriteStream;
  }

  tell(notice: Notice): void {
    if (this.#heldBack) {
      this.#heldBack.push(notice);
      return;
    }
    this.#setStatus("");
    log[notice.level](notice.message, { output: this.#output });
    this.#drawProgress();
  }

  progress(first: ProgressState): ProgressDisplay {
    const key = {};
    const update = (state: ProgressState): void => {
      this.#running.set(key, state);
      this.#drawProgress();
    };
    if (!this.#output.isTTY) this.tell({ level: "info", message: `${first.message}…` });
    update(first);
    return {
      update,
      end: (outcome, { message }) => {
        this.#running.delete(key);
        if (outcome === "done") this.tell({ level: "success", message });
        else this.tell({ level: outcome === "failed" ? "error" : "warning", message: `${message}: ${outcome}` });
      },
    };
  }

  /** Gives the screen to a prompt. What is told meanwhile is shown afterwards. */
  async lend<T>(prompt: () => Promise<T>): Promise<T> {
    this.#setStatus("");
    const heldBack: Notice[] = [];
    this.#heldBack = heldBack;
    try {
      return await prompt();
    } finally {
      this.#heldBack = undefined;
      for (const notice of heldBack) this.tell(notice);
      this.#drawProgress();
    }
  }

  #drawProgress(): void {
    if (this.#heldBack || !this.#output.isTTY) return;
    const [oldest] = this.#running.values();
    const others = this.#running.size > 1 ? ` (+${this.#running.size - 1} more)` : "";
    const line = oldest ? `…  ${amount(oldest)}${oldest.message}${others}` : "";
    this.#setStatus(clipped(line, this.#output.columns || 80));
  }

  #setStatus(line: string): void {
    if (line !== this.#status) this.#output.write(eraseLine + line);
    this.#status = line;
  }
}
