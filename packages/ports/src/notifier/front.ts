import { untilAborted } from "../calls/abort.js";
import { driverFailure } from "../calls/failure.js";
import { randomHex } from "../calls/hex.js";
import { Lifetime } from "../calls/lifetime.js";
import { invalid, kindOf, signalOf } from "../calls/options.js";
import { callError } from "../errors.js";
import type { NotifierDriver } from "./driver.js";
import { checkMessage } from "./message.js";
import type { Notifier, NotifyOptions } from "./notifier.js";

async function findAddress(driver: NotifierDriver, to: string, signal: AbortSignal | undefined): Promise<string> {
  const address = await untilAborted(Promise.resolve(driver.addressOf?.(to, { signal })), signal);
  if (address === undefined || address === null) throw callError("not-found", "notify", to);
  if (typeof address !== "string") throw invalid("notify", to, `addressOf must give a string, not ${kindOf(address)}.`);
  return address;
}

function createdAtOf(options: NotifyOptions | undefined, to: string): number | undefined {
  const createdAt = options?.createdAt;
  if (createdAt === undefined || (typeof createdAt === "number" && !Number.isNaN(new Date(createdAt).getTime()))) {
    return createdAt;
  }
  throw invalid("notify", to, `createdAt must be milliseconds since the epoch, not ${kindOf(createdAt)}.`);
}

/**
 * Makes a `Notifier` of a driver, adding all that must be the same however a message travels.
 *
 * @example
 * ```ts
 * import { createNotifier } from "@portwise/ports";
 *
 * const notifier = createNotifier({ deliver: async ({ to, subject }) => console.log(`To ${to}: ${subject}`) });
 * await notifier.notify({ to: "ada", subject: "Welcome", body: "Hello." });
 * ```
 */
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
        const message = checkMessage(given);
        const { to } = message;
        const signal = signalOf(options, "notify", to);
        const createdAt = createdAtOf(options, to);
        const isRich = message.html !== undefined || message.attachments !== undefined;
        if (isRich && !driver.deliverRich) {
          const detail = "This notifier carries only plain text. Leave out html and attachments, or use another.";
          throw callError("unsupported", "notify", to, { detail });
        }
        const address = driver.addressOf ? await findAddress(driver, to, signal) : to;
        const call = { operation: "notify", signal, address, createdAt } as const;
        try {
          const named = message.id ?? driver.newId?.(message, call) ?? randomHex(16);
          const id = typeof named === "string" ? named : await named;
          if (signal?.aborted) throw signal.reason;
          if (isRich) await driver.deliverRich?.({ ...message, id }, call);
          else await driver.deliver({ ...message, id }, call);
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
