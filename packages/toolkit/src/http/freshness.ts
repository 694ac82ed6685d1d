import CachePolicy from "http-cache-semantics";
import type { CacheEntry } from "./cache-entry.js";

type Head = Omit<CacheEntry, "body">;

/** A policy whose time starts at zero when the answer came, so that it never reads the real clock. */
class AgedPolicy extends CachePolicy {
  elapsed = 0;

  now(): number {
    // The base constructor asks before this class's fields exist.
    return this.elapsed || 0;
  }
}

export function hasDirective(cacheControl: string | null | undefined, names: string): boolean {
  return new RegExp(`(^|,)\\s*(${names})\\s*(=|,|$)`, "i").test(cacheControl ?? "");
}

/** The library reads directives only in lower case. */
function requestView(headers: Headers): CachePolicy.HttpRequest {
  const [cacheControl, pragma] = ["cache-control", "pragma"].map((name) => headers.get(name)?.toLowerCase());
  return { method: "GET", headers: { "cache-control": cacheControl, pragma } };
}

/**
 * `personal` answers are kept for one set of credentials, so the rules of a private cache hold for them.
 * Vary is settled by the key. must-revalidate is left out, since the library applies it to fresh answers too.
 */
function policyOf({ status, headers, time }: Head, personal: boolean): AgedPolicy {
  const directives = headers["cache-control"]?.toLowerCase().replace(/(must|proxy)-revalidate/g, "");
  const view = { date: new Date(time).toUTCString(), ...headers, "cache-control": directives, vary: undefined };
  return new AgedPolicy({ method: "GET", headers: {} }, { status, headers: view }, { shared: !personal });
}

export function isStorable(head: Head, personal: boolean): boolean {
  return policyOf(head, personal).storable();
}

export interface Freshness {
  /** It answers this request without asking the server. */
  readonly usable: boolean;
  /** The server has not forbidden using it once it is stale. */
  readonly mayGoStale: boolean;
  /** The server's stale-if-error covers it. */
  readonly coversError: boolean;
  readonly ageSeconds: number;
}

export function freshnessOf(head: Head, request: Headers, personal: boolean, now: number): Freshness {
  const policy = policyOf(head, personal);
  policy.elapsed = Math.max(0, now - head.time);
  const directives = head.headers["cache-control"];
  const mayGoStale = !hasDirective(
    directives,
    `no-cache|must-revalidate${personal ? "" : "|proxy-revalidate|s-maxage"}`,
  );
  const graceSeconds = Number(/stale-if-error="?(\d+)/i.exec(directives ?? "")?.[1] ?? Number.NaN);
  // After the wall clock has gone back, the age is unknown.
  const doubted = now < head.time || /max-age=0+\s*(,|$)/i.test(request.get("cache-control") ?? "");
  return {
    usable: !doubted && (mayGoStale || !policy.stale()) && policy.satisfiesWithoutRevalidation(requestView(request)),
    mayGoStale,
    coversError: mayGoStale && policy.age() < policy.maxAge() + graceSeconds,
    ageSeconds: Math.floor(policy.age()),
  };
}
