import { behavesLike, httpRole } from "@portwise/conformance";
import { loopbackOrigins } from "@portwise/rigs/http-origins";
import { describe, it } from "vitest";
import { systemHttp } from "./index.js";

behavesLike(
  httpRole,
  { name: "systemHttp", setUp: () => ({ http: systemHttp(), ...loopbackOrigins() }) },
  { describe, it },
);
