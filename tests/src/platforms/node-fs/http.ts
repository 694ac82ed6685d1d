import { systemHttp } from "@portwise/adapter-system";
import { httpRole, type Suite, suite } from "@portwise/conformance";
import { loopbackOrigins } from "@portwise/rigs/http-origins";

export default function httpSuites(): Suite[] {
  return [suite(httpRole, { name: "systemHttp", setUp: () => ({ http: systemHttp(), ...loopbackOrigins() }) })];
}
