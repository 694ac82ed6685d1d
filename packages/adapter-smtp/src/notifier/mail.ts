import { createHash } from "node:crypto";
import type { IdentifiedMessage } from "@portwise/ports";
import type { Sender } from "./options.js";

// Written out here because nodemailer's composer trims and refolds headers, passes on text that looks like an
// encoded word, and rewrites line ends.

// With its wrapping and the longest header name, a word of this size keeps a line within 76 characters.
const wordBytes = 33;

/** RFC 2047 encoded words, one to a line, none of which splits a character. */
function encodedWords(text: string): string {
  const bytes = Buffer.from(text);
  const words: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + wordBytes;
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
    words.push(`=?UTF-8?B?${bytes.toString("base64", start, end)}?=`);
  }
  return words.join("\r\n ");
}

function headerText(text: string): string {
  const plain = text.length <= 60 && /^[!-~]+( [!-~]+)*$/.test(text) && !text.includes("=?");
  return plain ? text : encodedWords(text);
}

function fromHeader({ name, address }: Sender): string {
  if (name === "") return address;
  return `${/^[\w ]{1,60}$/.test(name) ? name : encodedWords(name)} <${address}>`;
}

/** The whole mail: plain text, with the link as its last paragraph. */
export function composeMail(message: IdentifiedMessage, sender: Sender, recipient: string): Buffer {
  const { id, subject, body, link } = message;
  // The same for each repeat, so that a mail system can show them as one.
  const digest = createHash("sha256").update(`${id}\n${recipient}`).digest("hex").slice(0, 40);
  const text = Buffer.from(link === undefined ? body : `${body}\n\n${link}`).toString("base64");
  const lines = [
    `From: ${fromHeader(sender)}`,
    `To: ${recipient}`,
    `Subject: ${headerText(subject)}`,
    `Date: ${new Date().toUTCString().replace("GMT", "+0000")}`,
    `Message-ID: <${digest}@${sender.address.split("@")[1]}>`,
    `X-Portwise-Id: ${headerText(id)}`,
    ...(link === undefined ? [] : [`X-Portwise-Link: ${headerText(link)}`]),
    "Auto-Submitted: auto-generated",
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=utf-8",
    "Content-Transfer-Encoding: base64",
    "",
    ...(text.match(/.{1,76}/g) ?? []),
  ];
  return Buffer.from(`${lines.join("\r\n")}\r\n`);
}
