import type { Bytes, Http, SignedUpload, SignedUrls, Storage } from "@portwise/ports";
import { expectEqual, violation } from "../checks/expect.js";
import type { RuleDefinition } from "../role/role.js";

/** What a harness gives each rule of `signedUrlsRole`. */
export interface SignedUrlsFixture {
  /** The adapter under test. */
  signedUrls: SignedUrls;
  /** The objects that the URLs lead to, under the same keys. */
  storage: Storage;
  /** Reaches the URLs, with no credentials of its own. */
  http: Http;
  /** Signs as `signedUrls` would have `ms` ago. Without it, the expiry rules are reported "not-run". */
  backdated?(ms: number): SignedUrls;
  /** Called after each rule, when the role has closed `storage`. */
  tearDown?(): void | Promise<void>;
}

export type SignedUrlsRules = readonly RuleDefinition<SignedUrlsFixture>[];

export const aMinute = { expiresInMs: 60_000 };

/** An answer that has been read to its end, so that it holds no connection. */
export interface Reply {
  status: number;
  headers: Headers;
  bytes: Bytes;
}

export async function send({ http }: SignedUrlsFixture, url: string, init?: RequestInit): Promise<Reply> {
  const response = await http.fetch(url, init);
  return { status: response.status, headers: response.headers, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export async function download(fixture: SignedUrlsFixture, key: string, fileName?: string): Promise<Reply> {
  const reply = await send(fixture, await fixture.signedUrls.download(key, { ...aMinute, fileName }));
  expectEqual(reply.status, 200, `the status of the download of ${JSON.stringify(key)}`);
  return reply;
}

export function uploadOf(
  { signedUrls }: SignedUrlsFixture,
  key: string,
  size: number,
  contentType = "text/plain",
): Promise<SignedUpload> {
  return signedUrls.upload(key, { ...aMinute, contentType, size });
}

export async function expectAccepted(
  fixture: SignedUrlsFixture,
  { url, ...init }: SignedUpload,
  body: string | Bytes,
): Promise<void> {
  const { status } = await send(fixture, url, { ...init, body });
  if (status < 200 || status > 299) throw violation("a 2xx status", String(status), "the upload");
}

/** A 404 would mean that the URL was accepted, and looked for another object. */
export function expectRefused({ status }: Reply, what: string): void {
  if (status < 400 || status > 499 || status === 404) throw violation("a refusal, such as 403", String(status), what);
}

/** A server may refuse by hanging up, if the client is still sending. That gives `undefined`. */
export function sendOrHangUp(fixture: SignedUrlsFixture, url: string, init: RequestInit): Promise<Reply | undefined> {
  return send(fixture, url, init).catch((error: unknown) => {
    if (error instanceof TypeError) return undefined;
    throw error;
  });
}

export async function expectUploadRefused(
  fixture: SignedUrlsFixture,
  { url, ...init }: SignedUpload,
  body: string | Bytes,
  what: string,
): Promise<void> {
  const reply = await sendOrHangUp(fixture, url, { ...init, body });
  if (reply) expectRefused(reply, what);
}
