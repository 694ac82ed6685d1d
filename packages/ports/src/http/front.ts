import { untilAborted } from "../calls/abort.js";
import { invalid } from "../calls/options.js";
import { callError } from "../errors.js";
import type { HttpDriver } from "./driver.js";
import { fetchFailure, shownUrl } from "./failure.js";
import type { Http } from "./http.js";
import { checkIntegrity } from "./integrity.js";
import { checkLength, isNode, statesLength } from "./node-limits.js";
import { type Arrival, followRedirects, isRedirect, redirectFailure, sendOnce, withoutFragment } from "./redirects.js";
import { checkedRequest, hasStreamedBody, withRepeatableBody } from "./request.js";
import { discardBody, finalResponse } from "./response.js";

/**
 * Makes the HTTP port from a driver: checks input, follows redirects, and makes aborts and failures uniform.
 *
 * @example
 * ```ts
 * import { createHttp } from "@portwise/ports";
 *
 * const http = createHttp({ send: async (request) => new Response(`You asked for ${request.url}`) });
 * console.log(await (await http.fetch("https://example.com/a")).text());
 * ```
 */
export function createHttp(driver: HttpDriver): Http {
  if (typeof driver?.send !== "function") throw invalid("createHttp", undefined, "A driver needs a send function.");
  const runtimeFetch = globalThis.fetch;
  // data: and blob: URLs hold their content, so the runtime decodes them without any network.
  const local: HttpDriver = { send: (request) => runtimeFetch(request) };

  return {
    async fetch(input, init) {
      const { request, call } = checkedRequest(input, init, Boolean(driver.followsRedirects));
      const progress = { streamed: false, delivered: false };
      try {
        const remote = request.url.startsWith("http");
        if (statesLength(request) && !hasStreamedBody(request, init))
          await checkLength(request, init?.body, call.signal);
        let arrival: Arrival;
        if (remote && !driver.followsRedirects) {
          progress.streamed = hasStreamedBody(request, init);
          arrival = await followRedirects(driver, request, call, progress, typeof input === "string");
        } else {
          const whole = await untilAborted(withRepeatableBody(request, init), call.signal);
          const response = await sendOnce(remote ? driver : local, whole, call);
          progress.delivered = true;
          arrival = { response, url: withoutFragment(response.url || request.url), redirected: response.redirected };
        }
        if (call.options.redirect === "error" && isRedirect(arrival.response)) {
          discardBody(arrival.response);
          throw redirectFailure(request.url, 'It redirects, and the call has redirect: "error".');
        }
        if (arrival.response.status === 407 && isNode()) {
          discardBody(arrival.response);
          const detail = "The answer is 407: a proxy asks for authentication.";
          throw callError("unavailable", "fetch", shownUrl(request.url), { detail });
        }
        const response = finalResponse(driver, arrival, request, call.signal, (error) =>
          fetchFailure(error, call, request, { message: "terminated", delivered: true }),
        );
        // A browser has checked an answer that it hides.
        if (call.options.integrity && response.status >= 200)
          await untilAborted(checkIntegrity(response, String(call.options.integrity)), call.signal);
        return response;
      } catch (error) {
        throw fetchFailure(error, call, request, { message: "fetch failed", delivered: progress.delivered });
      }
    },
  };
}
