import { httpRole, type Suite, suite } from "@portwise/conformance";
import { simulatedOrigins } from "../../http/simulated-origins.js";

export default function httpSuites(): Suite[] {
  return [suite(httpRole, { name: "memoryHttp", setUp: simulatedOrigins })];
}
