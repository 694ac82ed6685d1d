import type { CallOptions, Http, HttpHandler } from "@portwise/ports";
import type { RuleDefinition } from "../role/role.js";

/** What the rules' operations use of the context that `defineService` gives them. */
export interface ScenarioContext {
  /** Sends a request to the provider, with its credentials added. */
  readonly http: Http;
  /** A template tag that escapes each value as one path segment or query value. */
  readonly url: (parts: TemplateStringsArray, ...values: (string | number | boolean)[]) => string;
  /** The service's one secret, for an operation that puts it in a path or body. */
  readonly secrets: Readonly<Record<"key", string>>;
}

/** A service as `defineService` takes it, but for `environments`: the fixture knows where the provider is. */
export interface ScenarioService {
  /** Names the service and the folder of its recordings. */
  readonly name: string;
  /** The names of the secrets that a connection needs. */
  readonly secrets: readonly "key"[];
  /** Gives the headers that carry the secret in each request. */
  authorize(secrets: Readonly<Record<"key", string>>): { headers: Record<string, string> };
  /** The parts of a request that are made up anew for each call. */
  readonly volatileInRequest: readonly string[];
  /** The calls that the client offers, by name. */
  readonly operations: Record<
    string,
    { safe?: boolean; call(context: ScenarioContext, input: never): Promise<unknown> }
  >;
}

/** One method for each of the service's operations. */
export type ScenarioClient = Readonly<Record<string, (input: never, options?: CallOptions) => Promise<unknown>>>;

/** A service, its provider, and the calls that a rule is going to make. */
export interface ServiceScenario {
  /** The definition to pass to `defineService`, once you have added `environments`. */
  readonly service: ScenarioService;
  /** The credentials that the provider accepts. */
  readonly secrets: Readonly<Record<"key", string>>;
  /** The third party, at the root of an origin. It has state, so it serves either the rehearsal or the rule. */
  readonly provider: HttpHandler;
  /** Makes the rule's calls. A fixture that replays runs this on a recording client. A live one does not run it. */
  rehearse(client: ScenarioClient): Promise<void>;
}

/** What a harness gives each rule of `remoteServiceRole`. */
export interface RemoteServiceFixture {
  /** A client of the scenario's service that has made no call yet. Each rule opens one. */
  open(scenario: ServiceScenario): Promise<ScenarioClient>;
  /** Called after each rule, to release what `open` made. */
  tearDown?(): void | Promise<void>;
}

export type RemoteServiceRules = readonly RuleDefinition<RemoteServiceFixture>[];

type Operations = ScenarioService["operations"];

type ClientOf<Own extends Operations> = {
  [Name in keyof Own]: (
    input?: Parameters<Own[Name]["call"]>[1],
    options?: CallOptions,
  ) => ReturnType<Own[Name]["call"]>;
};

export const key = "key-7Hq2/ZmX9";

/** Opens a client for which `calls` was rehearsed. */
export async function rehearsed<Own extends Operations>(
  fixture: RemoteServiceFixture,
  operations: Own,
  provider: HttpHandler,
  calls: (client: ClientOf<Own>) => Promise<unknown>,
): Promise<ClientOf<Own>> {
  const client = await fixture.open({
    service: {
      name: "scenario",
      secrets: ["key"],
      authorize: (secrets) => ({ headers: { "x-api-key": secrets.key } }),
      volatileInRequest: ["nonce"],
      operations,
    },
    secrets: { key },
    provider,
    async rehearse(recorder) {
      await calls(recorder as ClientOf<Own>);
    },
  });
  return client as ClientOf<Own>;
}

/** What `calls` gives on a client for which it was rehearsed. */
export async function resultOf<Own extends Operations, T>(
  fixture: RemoteServiceFixture,
  operations: Own,
  provider: HttpHandler,
  calls: (client: ClientOf<Own>) => Promise<T>,
): Promise<T> {
  return calls(await rehearsed(fixture, operations, provider, calls));
}

export async function inTurn<T, R>(inputs: readonly T[], call: (input: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const input of inputs) results.push(await call(input));
  return results;
}

/** The text of a successful answer. */
export async function textOf(answer: Promise<Response>): Promise<string> {
  const response = await answer;
  const text = await response.text();
  if (!response.ok) throw new Error(`The provider answered ${response.status}: ${text}`);
  return text;
}
