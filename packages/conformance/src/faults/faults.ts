import { PortError } from "@portwise/ports";

/** Makes the real backend fail beneath the adapter. A rule tries `skip` = 0, 1, 2 … until the fault no longer strikes. */
export interface BackendFaults {
  /** Lets `skip` trips to the backend through, then refuses every one until the fault is ended. */
  refuse(skip: number): ArmedFault | Promise<ArmedFault>;
  /** Lets `skip` replies through, then loses one after the backend has done the work. Absent where none can be lost. */
  loseReply?(skip: number): ArmedFault | Promise<ArmedFault>;
}

/** A fault that has been set up in a backend, and waits for a call to strike. */
export interface ArmedFault {
  /** Ends the fault, and says whether it struck. */
  end(): boolean | Promise<boolean>;
}

export type FaultKind = keyof BackendFaults;

interface Countdown {
  readonly kind: FaultKind;
  left: number;
  struck: boolean;
}

/** Keeps the armed faults, and counts trips and replies against them. */
export class FaultCounter {
  readonly #armed = new Set<Countdown>();

  readonly faults: Required<BackendFaults> = {
    refuse: (skip) => this.#arm("refuse", skip),
    loseReply: (skip) => this.#arm("loseReply", skip),
  };

  /** Counts a trip, and says whether to refuse it. */
  refusesTrip(): boolean {
    return this.#strike("refuse", (fault) => fault.left-- <= 0);
  }

  /** Says whether to refuse a new connection, which is not a trip of its own. */
  refusesConnection(): boolean {
    return this.#strike("refuse", (fault) => fault.left <= 0);
  }

  /** Counts a reply, and says whether to lose it. */
  losesReply(): boolean {
    return this.#strike("loseReply", (fault) => fault.left-- === 0);
  }

  #strike(kind: FaultKind, isDue: (fault: Countdown) => boolean): boolean {
    const due = [...this.#armed].filter((fault) => fault.kind === kind && isDue(fault));
    for (const fault of due) fault.struck = true;
    return due.length > 0;
  }

  #arm(kind: FaultKind, skip: number): ArmedFault {
    if (!Number.isSafeInteger(skip) || skip < 0)
      throw new PortError("invalid-argument", `${kind} failed. skip must be a whole number from zero.`);
    const fault: Countdown = { kind, left: skip, struck: false };
    this.#armed.add(fault);
    return {
      end: () => {
        this.#armed.delete(fault);
        return fault.struck;
      },
    };
  }
}
