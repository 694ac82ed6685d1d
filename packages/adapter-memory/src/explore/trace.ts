import { fingerprintOf } from "./seeds.js";

export interface TraceEvent {
  /** The strand's number, or `undefined` for the clock. */
  readonly strand: number | undefined;
  readonly action: string;
  readonly key?: string | undefined;
  note?: string;
}

const shownEvents = 40;

function line({ strand, action, key, note }: TraceEvent): string {
  const lane =
    strand === undefined ? " " : String.fromCharCode(65 + (strand % 26)) + (strand < 26 ? "" : Math.floor(strand / 26));
  const subject = key === undefined ? "" : ` ${JSON.stringify(key.length > 80 ? `${key.slice(0, 80)}…` : key)}`;
  return `${lane}  ${action}${subject}${note ? ` → ${note}` : ""}`;
}

/** What happened in one run, in order. */
export class Trace {
  readonly events: TraceEvent[] = [];

  lines(): string[] {
    return this.events.map(line);
  }

  /** The last steps, and every injected fault, numbered. */
  summary(): string {
    const from = this.events.length - shownEvents;
    const lines = this.events.flatMap((event, index) =>
      index >= from || event.note?.startsWith("injected") ? [`${String(index + 1).padStart(5)}  ${line(event)}`] : [],
    );
    return lines.length === 0
      ? "No simulator was called."
      : `Steps (${lines.length} of ${this.events.length}; each letter is one chain of calls):\n${lines.join("\n")}`;
  }

  /** Leaves keys out, since a random id in one does not change the order of events. */
  fingerprint(): number {
    return fingerprintOf(this.events.map((event) => line({ ...event, key: undefined })));
  }
}
