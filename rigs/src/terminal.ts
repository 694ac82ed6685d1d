import { closeSync, constants, openSync } from "node:fs";
import { createRequire } from "node:module";
import { ReadStream } from "node:tty";
import xterm from "@xterm/headless";

/** node-pty's own `open` starts reading the near end, and so would take the program's input. */
interface NodePty {
  requireBinary(file: "pty.node"): {
    open(columns: number, rows: number): { master: number; slave: number; pty: string };
  };
}

/** A kernel pseudo-terminal, with a terminal emulator at its far end. Not available on Windows. */
export interface Terminal {
  /** For a child process's `stdio`. */
  readonly fd: number;
  /** Opens the near end, for a program in this process. */
  streams(): { input: ReadStream; output: ReadStream };
  type(keys: string): void;
  /** Every line on the screen and above it. */
  text(): string;
  /** All that was written, with its escape sequences. */
  written(): string;
  /** Resolves when the condition holds, which is tested whenever the screen has changed. */
  until(condition: () => boolean): Promise<void>;
  /** Resolves when all that was written to `output` so far is on the screen. */
  flush(output: ReadStream): Promise<void>;
  close(): void;
}

export function openTerminal({ columns = 200, rows = 50 }: { columns?: number; rows?: number } = {}): Terminal {
  const nodePty = createRequire(createRequire(import.meta.url).resolve("@lydell/node-pty"))(
    "./requireBinary.js",
  ) as NodePty;
  const { master, slave, pty } = nodePty.requireBinary("pty.node").open(columns, rows);
  const emulator = new xterm.Terminal({ cols: columns, rows, scrollback: 5000, allowProposedApi: true });
  const far = new ReadStream(master).setEncoding("utf8");
  const streams = [far];
  const descriptors = [slave];
  const waiting = new Set<() => void>();
  let written = "";
  let flushes = 0;
  far.on("data", (data: string) =>
    emulator.write(data, () => {
      written += data;
      for (const test of waiting) test();
    }),
  );
  const until = (condition: () => boolean): Promise<void> =>
    new Promise((resolve) => {
      const test = (): void => {
        if (condition() && waiting.delete(test)) resolve();
      };
      waiting.add(test);
      test();
    });
  // Also for output, since a tty.WriteStream blocks, and would wait for a reader that is on the same thread.
  const nearEnd = (): ReadStream => {
    const fd = openSync(pty, constants.O_RDWR | constants.O_NOCTTY);
    const stream = Object.assign(new ReadStream(fd), { columns, rows });
    descriptors.push(fd);
    streams.push(stream);
    return stream;
  };

  return {
    fd: slave,
    streams: () => ({ input: nearEnd(), output: nearEnd() }),
    type: (keys) => void far.write(keys),
    text() {
      const { active } = emulator.buffer;
      const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row)?.translateToString(true));
      return lines.join("\n").trimEnd();
    },
    written: () => written,
    until,
    flush(output) {
      // A window title, which leaves no mark on the screen.
      const marker = `\u001b]2;${++flushes}\u0007`;
      output.write(marker);
      return until(() => written.includes(marker));
    },
    close() {
      for (const stream of streams.splice(0).reverse()) stream.destroy();
      for (const fd of descriptors.splice(0)) closeSync(fd);
      waiting.clear();
    },
  };
}
