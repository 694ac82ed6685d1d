import { interactionRole, type Suite, suite } from "@portwise/conformance";
import { domFixture } from "../../interaction/dom-fixture.js";

export default function domSuites(): Suite[] {
  return [suite(interactionRole, { name: "domInteraction", setUp: domFixture })];
}
