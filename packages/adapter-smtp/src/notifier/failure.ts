import { callError, type PortError, type PortErrorCode } from "@portwise/ports";

/** What nodemailer adds to its errors. */
export interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

/** The server said no, and the connection is still good. 421 is its goodbye. */
export function isRefusal({ responseCode = 0 }: SmtpError): boolean {
  return responseCode >= 400 && responseCode !== 421;
}

function codeOf({ code, command, response = "", responseCode = 0 }: SmtpError): PortErrorCode {
  if (responseCode < 500) return code === "ETIMEDOUT" ? "timeout" : "unavailable";
  if (command === "STARTTLS") return "unsupported";
  // RFC 3463's subject and detail, which say more than the reply code where a server gives them.
  const status = /^\d{3}[ -]5\.(\d+\.\d+)/.exec(response)?.[1] ?? "";
  if (code === "EAUTH" || responseCode === 530 || status.startsWith("7.")) return "permission-denied";
  if (status === "2.2") return "full";
  if (status === "2.3" || status === "3.4") return "too-large";
  if (responseCode === 552) return command === "RCPT TO" ? "full" : "too-large";
  // Some servers put off their verdict on the sender until they are given a recipient.
  if (status === "1.7" || status === "1.8") return "permission-denied";
  if (command === "RCPT TO" && (status.startsWith("1.") || [501, 550, 551, 553].includes(responseCode))) {
    return "not-found";
  }
  return command === "DATA" && status === "1.1" ? "not-found" : "permission-denied";
}

/** `handedOver` says whether the whole mail had been written when the failure came. */
export function smtpFailure(cause: SmtpError, to: string, handedOver: boolean): PortError {
  const outcomeUnknown = handedOver && (cause.responseCode ?? 0) < 400;
  return callError(codeOf(cause), "notify", to, { cause, outcomeUnknown });
}
