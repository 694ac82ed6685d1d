import type { Notifier } from "@portwise/ports";
import { checkPort } from "../check-port.js";
import { overriding } from "./overriding.js";
import { Spans, type TracingOptions } from "./spans.js";

/**
 * The same notifier, with a "notify" span for each message. No span holds the recipient, the id or any of the
 * content. Closing it closes `notifier`.
 *
 * @example
 * ```ts
 * import { memoryNotifier } from "@portwise/adapter-memory";
 * import { tracedNotifier } from "@portwise/integrations/opentelemetry";
 *
 * const notifier = tracedNotifier(memoryNotifier());
 * await notifier.notify({ to: "ada", subject: "Welcome", body: "Hello." });
 * ```
 */
export function tracedNotifier<Port extends Notifier>(notifier: Port, options?: TracingOptions): Port {
  checkPort("tracedNotifier", notifier, "Notifier", "notify");
  const spans = new Spans("tracedNotifier", options);
  return overriding(notifier, {
    notify(message, options) {
      const count = Array.isArray(message?.attachments) ? message.attachments.length : 0;
      const attributes = { "portwise.notifier.attachments": count };
      return spans.call({ name: "notify", attributes }, () => notifier.notify(message, options));
    },
  } satisfies Pick<Notifier, "notify">);
}
