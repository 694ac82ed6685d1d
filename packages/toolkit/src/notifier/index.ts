export type { OutboxErrorContext, OutboxOptions } from "./options.js";
export { type GivenUpMessage, type Outbox, outbox } from "./outbox.js";
