export type { SmtpNotifierOptions } from "./options.js";
export { smtpNotifier } from "./smtp-notifier.js";
