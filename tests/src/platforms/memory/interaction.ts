import { memoryFileSystem } from "@portwise/adapter-memory";
import { interactionRole, type Suite, suite } from "@portwise/conformance";
import { memoryFixture, scriptedFixture } from "../../interaction/portable-fixtures.js";

export default function portableInteractionSuites(): Suite[] {
  return [
    suite(interactionRole, { name: "memoryInteraction", setUp: memoryFixture }),
    suite(interactionRole, {
      name: "scriptedInteraction",
      setUp: () => scriptedFixture(memoryFileSystem().file("answers.txt")),
    }),
  ];
}
