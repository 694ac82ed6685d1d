import { interactionRole, type Suite, suite } from "@portwise/conformance";
import { terminalFixture } from "../../interaction/terminal-fixture.js";

export default function terminalSuites(): Suite[] {
  // The rig opens a Unix pseudo-terminal as Node's own duplex streams, which neither Windows nor Bun can.
  if (process.platform === "win32" || process.versions.bun) return [];
  return [suite(interactionRole, { name: "terminalInteraction", setUp: terminalFixture })];
}
