import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { answerRules } from "./answers.js";
import { endingRules } from "./ending.js";
import type { InteractionFixture } from "./fixture.js";
import { refusalRules } from "./refusals.js";
import { scaleRules } from "./scale.js";
import { showingRules } from "./showing.js";
import { validationRules } from "./validation.js";

export type { InteractionFixture, UserMove } from "./fixture.js";

/** The rules that every `Interaction` must pass. */
export const interactionRole: Role<InteractionFixture> = defineRole<InteractionFixture>({
  name: "interaction",
  follow: ["open"],
  rules: [...answerRules, ...validationRules, ...showingRules, ...refusalRules, ...endingRules, ...scaleRules],
});
