import { type Attributes, context, type Span, SpanKind, SpanStatusCode, type Tracer, trace } from "@opentelemetry/api";
import { isPortError } from "@portwise/ports";
import { refuse } from "../check-port.js";

/** What every traced port takes: the tracer, and attributes for all of its spans. */
export interface TracingOptions {
  /** Default: the global provider's tracer for "@portwise/integrations". */
  tracer?: Tracer;
  /** Added to every span, such as `{ "db.system.name": "postgresql" }`. */
  attributes?: Attributes;
}

/** A call, as its span starts. */
export interface SpanStart {
  name: string;
  attributes: Attributes;
}

/** Records only the kind of failure. A message or a stack may quote keys, addresses and values. */
function noteFailure(span: Span, error: unknown): void {
  // HTTP fails with a TypeError whose cause is the port's error.
  const portError = [error, (error as Error | undefined)?.cause].find((each) => isPortError(each));
  const name = (error as Error | undefined)?.name;
  span.setAttribute("error.type", portError?.code ?? (typeof name === "string" ? name : "_OTHER"));
  if (portError?.outcomeUnknown) span.setAttribute("portwise.outcome_unknown", true);
  // A caller that no longer wants the answer has met no fault.
  if (name !== "AbortError") span.setStatus({ code: SpanStatusCode.ERROR });
}

/** Runs calls in client spans, each of which is the parent of whatever its call starts. */
export class Spans {
  readonly #tracer: Tracer;
  readonly #attributes: Attributes | undefined;

  constructor(factory: string, options: TracingOptions | undefined) {
    this.#tracer = options?.tracer ?? trace.getTracer("@portwise/integrations");
    this.#attributes = options?.attributes;
    if (typeof this.#tracer.startSpan !== "function") refuse(factory, "tracer must be an OpenTelemetry Tracer.");
  }

  async call<T>(start: SpanStart, work: () => Promise<T>, describe?: (result: T, span: Span) => void): Promise<T> {
    const span = this.#start(start);
    try {
      const result = await context.with(trace.setSpan(context.active(), span), work);
      describe?.(result, span);
      return result;
    } catch (error) {
      noteFailure(span, error);
      throw error;
    } finally {
      span.end();
    }
  }

  /** One span for each loop over `source`. The loop's own body runs outside it. */
  listing<T>(start: SpanStart, countName: string, source: AsyncIterable<T>): AsyncIterable<T> {
    return { [Symbol.asyncIterator]: () => this.#loop(start, countName, source) };
  }

  async *#loop<T>(start: SpanStart, countName: string, source: AsyncIterable<T>): AsyncGenerator<T> {
    const span = this.#start(start);
    const inSpan = trace.setSpan(context.active(), span);
    let count = 0;
    try {
      const iterator = source[Symbol.asyncIterator]();
      const steps: AsyncIterator<T> = {
        next: () => context.with(inSpan, () => iterator.next()),
        return: iterator.return?.bind(iterator),
      };
      for await (const entry of { [Symbol.asyncIterator]: () => steps }) {
        count++;
        yield entry;
      }
    } catch (error) {
      noteFailure(span, error);
      throw error;
    } finally {
      span.setAttribute(countName, count);
      span.end();
    }
  }

  #start({ name, attributes }: SpanStart): Span {
    return this.#tracer.startSpan(name, { kind: SpanKind.CLIENT, attributes: { ...attributes, ...this.#attributes } });
  }
}

/** A call that is about to be refused may have been given anything in place of a name. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value.slice(0, 1024) : undefined;
}
