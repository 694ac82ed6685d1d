import { domainToASCII } from "node:url";

const atom = String.raw`[^\s\p{Cc}"(),.:;<>@[\]\\]+`;
const label = String.raw`[\p{L}\p{M}\p{N}_-]+`;
const bareAddress = new RegExp(String.raw`^(${atom}(?:\.${atom})*)@(${label}(?:\.${label})*)$`, "u");
const longestAddressBytes = 254;

/**
 * The address as it goes on the wire, if the text is exactly one. Names, lists, comments and quoting are all
 * refused, so that no text can mean one mailbox here and another to the server.
 */
export function mailbox(text: string): string | undefined {
  if (Buffer.byteLength(text) > longestAddressBytes) return undefined;
  const [, local, domain] = bareAddress.exec(text) ?? [];
  if (!local || !domain) return undefined;
  const host = /^[ -~]+$/.test(domain) ? domain : domainToASCII(domain);
  return host === "" ? undefined : `${local}@${host}`;
}
