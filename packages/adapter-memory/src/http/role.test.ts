import { behavesLike, type HttpFixture, httpRole } from "@portwise/conformance";
import { describe, it } from "vitest";
import { memoryHttp } from "./index.js";

function setUp(): HttpFixture {
  const http = memoryHttp({});
  let count = 0;
  return {
    http,
    serve(handler) {
      const origin = `https://server-${++count}.test`;
      http.simulate.mount(origin, handler);
      return origin;
    },
    unreachableOrigin: () => "https://nobody.test",
  };
}

behavesLike(httpRole, { name: "memoryHttp", setUp }, { describe, it });
