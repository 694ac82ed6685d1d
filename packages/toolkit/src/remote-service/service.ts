import type { CallOptions, Clock, Http, HttpHandler, Notifier, Storage } from "@portwise/ports";

/** The values of a service's secrets, such as API keys, by name. */
export type ServiceSecrets<Secret extends string = string> = Readonly<Record<Secret, string>>;

/** What an operation of a remote service is given to make its requests with. */
export interface ServiceContext<Secret extends string = string> {
  /** Resolves a relative URL under `baseUrl`, adds the credentials for that origin alone, and obeys `signal`. */
  readonly http: Http;
  /** A tag that keeps each value one path segment or query value: url`quotes/${symbol}?in=${currency}`. */
  readonly url: (parts: TemplateStringsArray, ...values: (string | number | boolean)[]) => string;
  /** Ends in "/". */
  readonly baseUrl: string;
  /** For a secret that goes in a path or body. With canned answers these are placeholders. */
  readonly secrets: ServiceSecrets<Secret>;
  /** The caller's signal, for any waiting that the operation does itself. */
  readonly signal: AbortSignal | undefined;
}

/**
 * The fields of a service whose values differ from call to call. A field is named by the end of its path: "asOf" at any
 * depth, "meta.id", "rates.*". Arrays do not count as a step.
 */
export interface VolatileFields {
  /** Fields of answers whose values change by themselves. Only their presence and type are compared. */
  volatile?: readonly string[];
  /** The same for query parameters, body fields, headers and input that are made up for each call, such as a nonce. */
  volatileInRequest?: readonly string[];
}

/** One typed call of a remote service, which may take several requests. */
export interface ServiceOperation<Secret extends string = string> extends VolatileFields {
  /** It changes nothing, so the monitor may repeat it and the simulator serves it. Default: false. */
  safe?: boolean;
  /** Does the work through `context.http`. To be recorded, `input` must be JSON. */
  call(context: ServiceContext<Secret>, input: never): Promise<unknown>;
}

/** All the calls of a remote service, by the name of the client's method. */
export type ServiceOperations<Secret extends string = string> = Record<string, ServiceOperation<Secret>>;

/** What `authorize` adds to a request. */
export interface ServiceCredentials {
  /** Headers to add, such as `authorization`. */
  headers?: Readonly<Record<string, string>>;
  /** Query parameters to add, such as an API key. */
  query?: Readonly<Record<string, string>>;
}

/** A third party's API as you describe it to `defineService`: its addresses, credentials and operations. */
export interface ServiceDefinition<
  Operations extends ServiceOperations<Secret>,
  Secret extends string,
  Environment extends string,
> extends VolatileFields {
  /** Lower-case letters, digits and dashes. It is the recordings' folder. */
  name: string;
  /** Base URLs by name, such as `live` and `preProduction`. */
  environments: Readonly<Record<Environment, string>>;
  /** The names of the secrets that a connection needs. */
  secrets?: readonly Secret[];
  /** The credentials for each request to the base URL's origin. They are added after recording, so never stored. */
  authorize?(secrets: ServiceSecrets<Secret>, request: Request): ServiceCredentials | Promise<ServiceCredentials>;
  /** Fields, parameters and headers to scrub, beside those with names like `password` and `access_token`. */
  secretFields?: readonly string[];
  /** Names that look secret and are not, such as a coin's `token` or a version that `authorize` adds. */
  publicFields?: readonly string[];
  /** The calls that the application makes, by name. Each becomes a method of the client. */
  operations: Operations;
}

type InputOf<Operation extends ServiceOperation<never>> = Parameters<Operation["call"]>[1];
type OutputOf<Operation extends ServiceOperation<never>> = Awaited<ReturnType<Operation["call"]>>;

/** One method for each operation. It is the same type whether it is live, recording or canned. */
export type ServiceClient<Operations extends ServiceOperations<never>> = {
  readonly [Name in keyof Operations]: undefined extends InputOf<Operations[Name]>
    ? (input?: InputOf<Operations[Name]>, options?: CallOptions) => Promise<OutputOf<Operations[Name]>>
    : (input: InputOf<Operations[Name]>, options?: CallOptions) => Promise<OutputOf<Operations[Name]>>;
};

/**
 * How to reach the real service: the `http` port to send through, the name of an `environment`, and the `secrets` that
 * the definition lists.
 */
export type ServiceConnection<Secret extends string = string, Environment extends string = string> = {
  http: Http;
  environment: Environment;
  /** Takes the place of the environment's own URL, for a stand-in or a proxy. */
  baseUrl?: string;
} & ([Secret] extends [never] ? { secrets?: undefined } : { secrets: ServiceSecrets<Secret> });

/** Says where a service's recordings are kept. */
export interface RecordingsOptions {
  /** Holds the recordings, under the service's name. On `fsStorage` they are ordinary files. */
  recordings: Storage;
}

/** Says which recordings `canned` answers from. */
export interface ReplayOptions<Secret extends string = string> extends RecordingsOptions {
  /** Needed only if the application's own input or URLs hold a real secret. */
  secrets?: Partial<ServiceSecrets<Secret>>;
}

/** Says which recordings a service's `simulator` answers from, and whether it serves writes. */
export interface SimulatorOptions<Secret extends string = string> extends ReplayOptions<Secret> {
  /** Serves the operations that are not `safe` too. Default: false. */
  writes?: boolean;
}

/** Says which pending recordings to approve or reject. */
export interface VerdictOptions extends RecordingsOptions {
  /** From `review`. Default: all that are pending. */
  ids?: readonly string[];
}

/** One place where a call differs from its approved recording. */
export interface RecordingDifference {
  /**
   * Such as `response.body.quotes[0].price`. In a call of several exchanges it starts with `exchanges[1].`, and in the
   * second call of a sequence with `later[0].`.
   */
  readonly path: string;
  /** Whether the value is new, is gone, or is another. */
  readonly kind: "added" | "removed" | "changed";
  /** The approved value. Missing if it was added. */
  readonly expected?: unknown;
  /** The new value. Missing if it was removed. */
  readonly actual?: unknown;
}

/** A recorded call that is new or has changed, and waits to be approved or rejected. */
export interface PendingRecording {
  /** Pass it to `approve` or `reject`, in `ids`. */
  readonly id: string;
  /** The name of the operation that was called. */
  readonly operation: string;
  /** What the operation was called with. */
  readonly input: unknown;
  /** "changed" if an approved recording of the same call exists, and otherwise "new". */
  readonly status: "new" | "changed";
  /** From the approved recording. Empty for a new one. */
  readonly differences: readonly RecordingDifference[];
  /** The same for a person: the whole of a new recording, or the diff. */
  readonly text: string;
}

/** Says how long `monitor` waits for the real service, and whom it tells of a drift. */
export interface MonitorOptions extends RecordingsOptions, CallOptions {
  /** Times each call's `timeoutMs`. */
  clock: Clock;
  /** For each call. Default: 30,000. */
  timeoutMs?: number;
  /** Who gets the report when it is not ok. */
  notify?: { notifier: Notifier; to: string };
}

/** A call that the real service now answers differently from its approved recording. */
export interface Drift {
  /** Identifies the recording. */
  readonly id: string;
  /** Each place where the new call differs from the recorded one. */
  readonly differences: readonly RecordingDifference[];
  /** Why the call could not be made or finished. */
  readonly failure?: string;
}

/** What `monitor` found when it compared the real service with the approved recordings. */
export interface MonitorReport {
  /** At least one call was checked, and none drifted. */
  readonly ok: boolean;
  /** For `process.exitCode`. */
  readonly exitCode: 0 | 1;
  /** The ids of the recordings that were repeated. */
  readonly checked: readonly string[];
  /** The recordings that were not repeated, each with the reason. */
  readonly skipped: readonly { readonly id: string; readonly reason: string }[];
  /** The calls that failed, or were answered differently. */
  readonly drifts: readonly Drift[];
  /** The whole report, for a person to read. */
  readonly text: string;
}

/** A third party's API, as `defineService` returns it. It makes clients that call it, record it or replay it. */
export interface RemoteService<
  Operations extends ServiceOperations<Secret>,
  Secret extends string,
  Environment extends string,
> {
  /** The name from the definition, which is also the folder of its recordings. */
  readonly name: string;
  /** Calls the real service. */
  connect(options: ServiceConnection<Secret, Environment>): ServiceClient<Operations>;
  /**
   * Calls the real service, and stores each call that is new or differs from its approved recording as pending. One
   * client's calls with the same input make a sequence.
   */
  record(options: ServiceConnection<Secret, Environment> & RecordingsOptions): ServiceClient<Operations>;
  /** Gives the recordings that wait for approval, each with how it differs from the approved one. */
  review(options: RecordingsOptions): Promise<PendingRecording[]>;
  /** Makes pending recordings the approved ones, and gives their ids. */
  approve(options: VerdictOptions): Promise<string[]>;
  /** Deletes pending recordings, and gives their ids. */
  reject(options: VerdictOptions): Promise<string[]>;
  /**
   * Runs the operations on approved recordings. A call that was recorded several times gets its answers in their order,
   * and then the last one again. An unknown call is `not-found`, and shows the nearest one.
   */
  canned(options: ReplayOptions<Secret>): ServiceClient<Operations>;
  /** Repeats the approved calls of safe operations on the real service, and reports how the answers differ. */
  monitor(options: ServiceConnection<Secret, Environment> & MonitorOptions): Promise<MonitorReport>;
  /** A stand-in for the provider, for `memoryHttp`, that answers the approved requests: of safe operations, or of all. */
  simulator(options: SimulatorOptions<Secret>): Promise<HttpHandler>;
  /** Every approved call of an operation that returned, to fill a simulator of your own. */
  answers<Name extends keyof Operations & string>(
    operation: Name,
    options: RecordingsOptions,
  ): Promise<{ input: InputOf<Operations[Name]>; output: OutputOf<Operations[Name]> }[]>;
}
