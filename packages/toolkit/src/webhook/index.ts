export type { WebhookEndpoint } from "./endpoint.js";
export { type WebhookNotifierOptions, webhookNotifier } from "./webhook-notifier.js";
