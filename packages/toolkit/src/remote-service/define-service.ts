import type { Storage } from "@portwise/ports";
import { authorized, type Client, clientOf, run } from "./calling.js";
import { answers, canned } from "./canned.js";
import { checkDefinition, checkedConnection, checkedRecordings, type Definition } from "./definition.js";
import { monitor } from "./monitor.js";
import { Recorder } from "./recorder.js";
import { RecordingStore, type RecordingStores } from "./recording-store.js";
import { approve, reject, review } from "./review.js";
import { Scrubber } from "./scrubber.js";
import type {
  RecordingsOptions,
  RemoteService,
  ServiceConnection,
  ServiceDefinition,
  ServiceOperations,
} from "./service.js";
import { simulator } from "./simulator.js";

function storesOf({ name }: Definition, options: RecordingsOptions, operation: string): RecordingStores {
  const storage = checkedRecordings(options, operation);
  return {
    pending: new RecordingStore(storage, name, "pending"),
    approved: new RecordingStore(storage, name, "approved"),
  };
}

function connect(definition: Definition, options: ServiceConnection): Client {
  const connection = checkedConnection(definition, options, "connect");
  return clientOf(definition, async (invocation) => {
    // One for each call, since what it learns would otherwise grow for as long as the application runs.
    const scrubber = new Scrubber(definition, connection.secrets);
    try {
      return await run(invocation, { ...connection, http: authorized(definition, connection, scrubber) });
    } catch (error) {
      throw scrubber.error(error);
    }
  });
}

/**
 * Describes a third-party service once, as typed operations on the HTTP port. Throws `invalid-argument`.
 *
 * @example
 * ```ts
 * import { memoryHttp } from "@portwise/adapter-memory";
 * import { defineService } from "@portwise/toolkit";
 *
 * const prices = defineService({
 *   name: "prices",
 *   environments: { live: "https://api.example.com" },
 *   operations: {
 *     quote: {
 *       safe: true,
 *       async call({ http, url }, symbol: string) {
 *         const response = await http.fetch(url`quotes/${symbol}`);
 *         return (await response.json()) as { price: number };
 *       },
 *     },
 *   },
 * });
 *
 * const http = memoryHttp({ "https://api.example.com": () => Response.json({ price: 2400 }) });
 * const { price } = await prices.connect({ http, environment: "live" }).quote("GOLD");
 * ```
 */
export function defineService<
  Operations extends ServiceOperations<Secret>,
  Environment extends string,
  Secret extends string = never,
>(given: ServiceDefinition<Operations, Secret, Environment>): RemoteService<Operations, Secret, Environment> {
  const definition = given as Definition;
  checkDefinition(definition);
  const reviews = new WeakMap<Storage, number>();
  const service: RemoteService<ServiceOperations, string, string> = {
    name: definition.name,
    connect: (options) => connect(definition, options),
    record(options) {
      const connection = checkedConnection(definition, options, "record");
      const stores = storesOf(definition, options, "record");
      const { recordings } = options;
      const recorder = new Recorder(definition, connection, stores, () => reviews.get(recordings) ?? 0);
      return clientOf(definition, (invocation) => recorder.call(invocation));
    },
    async review(options) {
      const stores = storesOf(definition, options, "review");
      reviews.set(options.recordings, (reviews.get(options.recordings) ?? 0) + 1);
      return review(definition, stores);
    },
    approve: async (options) => approve(storesOf(definition, options, "approve"), options.ids),
    reject: async (options) => reject(storesOf(definition, options, "reject"), options.ids),
    canned: (options) => canned(definition, storesOf(definition, options, "canned"), options.secrets),
    async monitor(options) {
      const connection = checkedConnection(definition, options, "monitor");
      return monitor(definition, connection, storesOf(definition, options, "monitor").approved, options);
    },
    simulator: async (options) => simulator(definition, storesOf(definition, options, "simulator").approved, options),
    answers: async (name, options) =>
      answers(definition, name, storesOf(definition, options, "answers")) as Promise<never>,
  };
  return service as unknown as RemoteService<Operations, Secret, Environment>;
}
