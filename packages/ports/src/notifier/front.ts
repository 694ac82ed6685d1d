import { untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { invalid, kindOf, signalOf } from "../calls/options.js";
import { callError } from "../errors.js";
import type { NotifierDriver } from "./driver.js";
import { checkedMessage } from "./message.js";
import type { Notifier } from "./notifier.js";

function randomId(): string {
  // Browsers have `randomUUID` only on secure pages.
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function findAddress(driver: NotifierDriver, to: string, signal: AbortSignal | undefined): Promise<string> {
  const address = await untilAborted(Promise.resolve(driver.addressOf?.(to, { signal })), signal);
  if (address === undefined || address === null) throw callError("not-found", "notify", to);
  if (typeof address !== "string") throw invalid("notify", to, `addressOf must give a string, not ${kindOf(address)}.`);
  return address;
}

/** Makes a `Notifier` of a driver, adding all that must be the same however a message travels. */
export function createNotifier(driver: NotifierDriver): Notifier {
  const release = async (): Promise<void> => {
    try {
      await driver.close?.();
    } catch (error) {
      throw driverFailure(error, { operation: "close", signal: undefined }, undefined, false);
    }
  };
  const lifetime = new Lifetime({ release });
  const close = (): Promise<void> => lifetime.close();

  return {
    notify: (given, options) =>
      lifetime.during("notify", undefined, async () => {
        const message = checkedMessage(given);
        const { to } = message;
        const signal = signalOf(options, "notify", to);
        const address = driver.addressOf ? await findAddress(driver, to, signal) : to;
        const call = { operation: "notify", signal, address } as const;
        try {
          const named = message.id ?? driver.newId?.(message, call) ?? randomId();
          const id = typeof named === "string" ? named : await named;
          if (signal?.aborted) throw signal.reason;
          await driver.deliver({ ...message, id }, call);
          if (signal?.aborted) throw signal.reason;
          return { id };
        } catch (error) {
          throw driverFailure(error, call, to, true);
        }
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
