import {
  type Attachment,
  type Clock,
  callError,
  createNotifier,
  type Http,
  type IdentifiedMessage,
  isPortError,
  type Notifier,
  type NotifierCall,
  onAbort,
  PortError,
} from "@portwise/ports";
import { base64, utf8 } from "../http/bytes.js";
import { type CheckedEndpoint, checkedEndpoint, signedHeaders, type WebhookEndpoint } from "./endpoint.js";
import { refusal } from "./refusal.js";

/** Says where `webhookNotifier` posts, and through what. */
export interface WebhookNotifierOptions {
  /** Sends the requests. */
  http: Http;
  /** Gives the signed timestamp, and times the wait for an answer. */
  clock: Clock;
  /** Where every message goes, or a way to find a recipient's endpoint. `undefined` means an unknown recipient. */
  endpoint: WebhookEndpoint | ((to: string) => WebhookEndpoint | undefined | Promise<WebhookEndpoint | undefined>);
  /** The payload's `type`. Default: "message.sent". */
  type?: string;
  /** Default: 15,000. */
  timeoutMs?: number;
}

/** Carries the lookup's own error through the front, which would take it for the backend's. */
class LookupFailure extends PortError {}

function lookUp(
  find: Extract<WebhookNotifierOptions["endpoint"], Function>,
  to: string,
  signal: AbortSignal,
): Promise<WebhookEndpoint | undefined> {
  return new Promise((resolve, reject) => {
    onAbort(signal, () => reject(signal.reason));
    (async () => find(to))().then(resolve, (cause: unknown) => reject(new LookupFailure("unavailable", "", { cause })));
  });
}

function networkFailure(error: unknown, to: string): PortError {
  const cause = error instanceof Error && isPortError(error.cause) ? error.cause : undefined;
  return callError(cause?.code ?? "unavailable", "notify", to, {
    cause: error,
    outcomeUnknown: cause?.outcomeUnknown ?? true,
    detail: "No answer came from the endpoint. See the error's cause.",
  });
}

function attachmentJson({ name, contentType, content }: Attachment): Record<keyof Attachment, string> {
  const isText = typeof content === "string";
  return {
    name,
    contentType: contentType ?? (isText ? "text/plain; charset=utf-8" : "application/octet-stream"),
    content: base64(isText ? utf8(content) : content),
  };
}

/**
 * Posts each message as JSON, signed as the Standard Webhooks specification says. It makes one attempt.
 *
 * @example
 * ```ts
 * import { memoryHttp } from "@portwise/adapter-memory";
 * import { systemClock } from "@portwise/adapter-system";
 * import { webhookNotifier } from "@portwise/toolkit";
 *
 * const notifier = webhookNotifier({
 *   http: memoryHttp({ "https://hooks.example.com": () => new Response(null, { status: 204 }) }),
 *   clock: systemClock(),
 *   endpoint: { url: "https://hooks.example.com/orders", secret: `whsec_${btoa("use 24 or more random bytes")}` },
 * });
 * await notifier.notify({ to: "warehouse", subject: "Order 1001", body: "Ship it." });
 * ```
 */
export function webhookNotifier(options: WebhookNotifierOptions): Notifier {
  const refuse = (detail: string): never => {
    throw callError("invalid-argument", "webhookNotifier", undefined, { detail });
  };
  if (typeof options?.http?.fetch !== "function") refuse("http must be an Http, such as systemHttp().");
  const { http, clock, endpoint, type = "message.sent", timeoutMs = 15_000 } = options;
  if (typeof clock?.after !== "function") refuse("clock must be a Clock.");
  if (typeof type !== "string" || type === "") refuse("type must be a name, such as invoice.paid.");
  if (typeof timeoutMs !== "number" || !(timeoutMs > 0)) refuse("timeoutMs must be above zero.");
  const source = typeof endpoint === "function" ? endpoint : checkedEndpoint(endpoint, "webhookNotifier");

  async function endpointFor(to: string, signal: AbortSignal): Promise<CheckedEndpoint> {
    if (typeof source !== "function") return source;
    const found = await lookUp(source, to, signal);
    if (found == null) throw callError("not-found", "notify", to, { detail: "The recipient has no endpoint." });
    return checkedEndpoint(found, "notify", to);
  }

  async function post(
    message: IdentifiedMessage,
    createdAt: number | undefined,
    attempt: AbortController,
  ): Promise<void> {
    const { id, to, subject, body, link, html } = message;
    const { signal } = attempt;
    const target = await endpointFor(to, signal);
    const now = clock.now();
    const payload = JSON.stringify({
      type,
      timestamp: new Date(createdAt ?? now).toISOString(),
      data: { id, to, subject, body, link, html, attachments: message.attachments?.map(attachmentJson) },
    });
    const headers = signedHeaders(target, id, now, payload);
    const timer = clock.after(timeoutMs, () => {
      const detail = `The endpoint did not answer within ${timeoutMs} ms. Try again later.`;
      attempt.abort(callError("timeout", "notify", to, { detail, outcomeUnknown: true }));
    });
    let response: Response;
    try {
      response = await http.fetch(target.url, { method: "POST", headers, body: payload, redirect: "manual", signal });
    } catch (error) {
      throw signal.aborted ? signal.reason : networkFailure(error, to);
    } finally {
      timer.cancel();
    }
    void response.body?.cancel().catch(() => {});
    if (!response.ok) throw refusal(response.status, to);
  }

  async function deliver(message: IdentifiedMessage, { signal, createdAt }: NotifierCall): Promise<void> {
    const attempt = new AbortController();
    const stopWatching = onAbort(signal, () => attempt.abort(signal?.reason));
    try {
      await post(message, createdAt, attempt);
    } finally {
      stopWatching();
    }
  }

  const notifier = createNotifier({ deliver, deliverRich: deliver });
  return {
    ...notifier,
    notify: (message, call) =>
      notifier.notify(message, call).catch((error: unknown) => {
        throw error instanceof LookupFailure ? error.cause : error;
      }),
  };
}
