import type { DriverCall } from "@portwise/ports";
import { StoreFault } from "./failure.js";
import type { Settings } from "./options.js";
import { Reader } from "./reader.js";
import { type Layout, openSession, type Session } from "./session.js";
import { Writer } from "./writer.js";

/**
 * One connection, opened on first use. A call waits for other connections without blocking the event loop, for as
 * long as its signal lets it, and fails with a `PortError` about `subject`. `work` is synchronous, and may be run
 * more than once.
 */
export interface Database<Tables> {
  /** Outside any transaction: `work` starts its own if several statements must see one state. */
  read<T>(call: DriverCall, subject: string | undefined, work: (tables: Tables) => T): Promise<T>;
  /**
   * Runs `work` atomically in a transaction shared with other writes, and resolves when that has committed. `bytes`
   * is about how much it writes. `work` refuses by throwing a `PortError`, and must then have changed nothing. Any
   * other error undoes the group, whose members are then tried one by one.
   */
  write<T>(call: DriverCall, subject: string | undefined, bytes: number, work: (tables: Tables) => T): Promise<T>;
  close(): void;
}

export function lazyDatabase<Tables>(settings: Settings, layout: Layout<Tables>): Database<Tables> {
  let current: Session<Tables> | undefined;
  let closed = false;
  const session = (): Session<Tables> => {
    if (closed) throw new StoreFault("closed", "The port is closed. Open a new one.");
    if (!current?.connection.open) current = openSession(settings, layout);
    return current;
  };
  const reader = new Reader(session, settings.path);
  const writer = new Writer(session, settings.path);
  return {
    read: (call, subject, work) => reader.read(call, subject, work),
    write: (call, subject, bytes, work) => writer.write(call, subject, bytes, work),
    close() {
      closed = true;
      current?.connection.close();
    },
  };
}
