import { driverFailure } from "../calls/failure.js";
import { Lifetime } from "../calls/lifetime.js";
import { signalOf } from "../calls/options.js";
import type { NotifierDriver } from "./driver.js";
import { checkedMessage } from "./message.js";
import type { Notifier } from "./notifier.js";

function randomId(): string {
  // Browsers have `randomUUID` only on secure pages.
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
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
        const call = { operation: "notify", signal: signalOf(options, "notify", to) } as const;
        try {
          const id = message.id ?? driver.newId?.() ?? randomId();
          await driver.deliver({ ...message, id }, call);
          if (call.signal?.aborted) throw call.signal.reason;
          return { id };
        } catch (error) {
          throw driverFailure(error, call, to, true);
        }
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
