import { invalid, kindOf } from "../calls/options.js";
import { utf8Length } from "../calls/text.js";
import { callError } from "../errors.js";
import { checkedAttachments } from "./attachments.js";
import { messageLimits } from "./limits.js";
import type { Message } from "./notifier.js";

const lineBreak = /[\n\v\f\r\u0085\u2028\u2029]/;
const control = /\p{Cc}/u;
// The URL parser drops white space and mends missing slashes, but a link arrives as it was written.
const webLink = /^https?:\/\/(?![/\\])[^\s\p{Cc}]+$/iu;

function isWebLink(link: string): boolean {
  try {
    return webLink.test(link) && new URL(link).host !== "";
  } catch {
    return false;
  }
}

function checkedField(field: keyof Message, value: unknown, to: unknown): string {
  const refuse = (problem: string): Error => invalid("notify", to, `The message's "${field}" ${problem}`);
  if (typeof value !== "string") throw refuse(`must be a string, not ${kindOf(value)}.`);
  const limit = messageLimits[field];
  if (value.length > limit || (value.length * 3 > limit && utf8Length(value) > limit)) {
    const detail = `The message's "${field}" is over ${limit} bytes of UTF-8. Shorten it.`;
    throw callError("too-large", "notify", typeof to === "string" ? to : undefined, { detail });
  }
  if (!value.isWellFormed()) throw refuse("has a lone surrogate, which UTF-8 cannot hold. See toWellFormed().");
  if (field !== "body" && field !== "html" && lineBreak.test(value)) {
    throw refuse("has a line break, which only the body and the HTML may.");
  }
  if (field === "to" || field === "id") {
    if (value === "") throw refuse("is empty.");
    if (control.test(value)) throw refuse("has a control character.");
  }
  if (field === "link" && !isWebLink(value)) throw refuse("must be a whole http or https URL, without white space.");
  return value;
}

/**
 * Checks a message as `notify` would, for code that stores it now and sends it later. Throws the error that `notify`
 * would reject with. Returns a copy, which later changes to the original do not reach.
 *
 * @example
 * ```ts
 * import { checkMessage, type Message } from "@portwise/ports";
 *
 * const queue: Message[] = [];
 * queue.push(checkMessage({ to: "ada@example.com", subject: "Receipt", body: "Thank you." }));
 * ```
 */
export function checkMessage(given: unknown): Message {
  if (typeof given !== "object" || given === null) {
    throw invalid("notify", undefined, `The message must be an object, not ${kindOf(given)}.`);
  }
  const { to, subject, body, link, id, html, attachments } = given as Record<keyof Message, unknown>;
  const message: Message = {
    to: checkedField("to", to, to),
    subject: checkedField("subject", subject, to),
    body: checkedField("body", body, to),
  };
  if (link !== undefined) message.link = checkedField("link", link, to);
  if (id !== undefined) message.id = checkedField("id", id, to);
  if (html !== undefined) message.html = checkedField("html", html, to);
  const files = attachments === undefined ? [] : checkedAttachments(attachments, message.to);
  if (files.length > 0) message.attachments = files;
  return message;
}
