import { type GroupResult, medianRatio } from "./tables.js";

export interface Bar {
  readonly adapter: string;
  readonly work: string;
  readonly inFlight: number;
  readonly against: string;
  readonly ratio: number;
  readonly target: number;
}

/** An adapter's name ends in its port's, as `memoryFileSystem` does. In the order of the chart. */
const ports = ["Storage", "Records", "File system", "Outbox", "HTTP", "Clock"];
const otherPort = "Other";

function portOf(adapter: string): string {
  return ports.find((port) => adapter.toLowerCase().endsWith(port.toLowerCase().replace(" ", ""))) ?? otherPort;
}

/**
 * One bar for each adapter and kind of work, by port. Work that differs only after a comma, as "put, strict" and
 * "put, relaxed" do, is one kind. Of its rows against a peer, the bar shows the one that does worst for its target,
 * so that a miss is never hidden behind a better row.
 */
export function barsByPort(results: readonly GroupResult[]): Map<string, Bar[]> {
  const worst = new Map<string, Bar>();
  for (const result of results) {
    // The rows on `watch` compare an adapter with itself.
    if (result.table !== "peers" || result.target === undefined || result.group === "watch") continue;
    const { ours, other, work, inFlight, target } = result;
    const [adapter = ""] = ours.name.split(", ");
    const bar = { adapter, work, inFlight, against: other.name, ratio: medianRatio(result), target };
    const kind = `${adapter} ${work.split(", ")[0]}`;
    const known = worst.get(kind);
    if (!known || bar.ratio / bar.target < known.ratio / known.target) worst.set(kind, bar);
  }
  const barsOf = (port: string): Bar[] => [...worst.values()].filter(({ adapter }) => portOf(adapter) === port);
  return new Map(
    [...ports, otherPort].map((port) => [port, barsOf(port)] as const).filter(([, bars]) => bars.length > 0),
  );
}
