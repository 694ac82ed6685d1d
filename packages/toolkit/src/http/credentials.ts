const credentialWord = /auth|cookie|credential|jwt|key|passw|secret|session|signature|token/i;
const harmless = /^(access-control-|www-authenticate$|proxy-authenticate$|idempotency-key$|surrogate-key$)/i;

/** Whether a header's name says that it identifies the caller, as `Authorization` and `X-Api-Key` do. */
export function isCredentialHeader(name: string): boolean {
  return credentialWord.test(name) && !harmless.test(name);
}

/** The same for an answer's header. It is stricter, since `X-OAuth-Scopes` and `X-Cache-Key` grant nothing. */
export function isGrantingHeader(name: string): boolean {
  return /(^|-)(auth|authorization|cookie|jwt|session(-?id)?|token)$/i.test(name) || isCredentialField(name);
}

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The same for a field or a query parameter. It is stricter, since `author` and `nextPageToken` are data. */
export function isCredentialField(name: string): boolean {
  return /^(authorization|jwt|token)$|(passw(or)?d|passphrase|secret|(access|api|private|secret)key|(access|api|auth|bearer|id|refresh|security|session)token)$/.test(
    plainName(name),
  );
}

/** The parts of a credential header that are worth looking for elsewhere. Short ones would match by chance. */
export function credentialValues(name: string, value: string): string[] {
  if (/cookie/i.test(name)) {
    const cookies = value.split(";").slice(0, /^set-/i.test(name) ? 1 : undefined);
    return cookies.map((cookie) => cookie.slice(cookie.indexOf("=") + 1).trim()).filter((each) => each.length >= 8);
  }
  const token = value.replace(/^[A-Za-z]+ +/, "");
  return [token, ...(/^basic /i.test(value) ? basicPassword(token) : [])].filter((each) => each.length >= 6);
}

function basicPassword(token: string): string[] {
  try {
    const [user = "", ...password] = atob(token).split(":");
    // Some services take their key as the user name, with no password.
    return [password.join(":") || user];
  } catch {
    return [];
  }
}
