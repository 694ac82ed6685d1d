import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { abortRules } from "./abort.js";
import { atomicityRules } from "./atomicity.js";
import { awkwardKeyRules } from "./awkward-keys.js";
import { bodyRules } from "./bodies.js";
import { browseRules } from "./browse.js";
import { clientRules } from "./clients.js";
import { closeRules } from "./close.js";
import { conditionRules } from "./conditions.js";
import { copyRules } from "./copy.js";
import { deleteRules } from "./delete.js";
import { errorRules } from "./errors.js";
import { failureRules } from "./failure/index.js";
import type { StorageFixture } from "./fixture.js";
import { historyRules } from "./histories.js";
import { keyRules } from "./keys.js";
import { listingRules } from "./listing.js";
import { manyKeyRules } from "./many-keys.js";
import { metadataRules } from "./metadata.js";
import { modelRules } from "./model.js";
import { objectRules } from "./objects.js";
import { ownershipRules } from "./ownership.js";
import { rangeRules } from "./ranges.js";
import { resourceRules } from "./resources.js";
import { scaleRules } from "./scale.js";
import { scopeRules } from "./scope.js";
import { streamRules } from "./streams.js";
import { updateRules } from "./update.js";
import { versionRules } from "./versions.js";
import { watchRules } from "./watch.js";

export type { StorageFixture } from "./fixture.js";

/** The rules that every `Storage` must pass. */
export const storageRole: Role<StorageFixture> = defineRole<StorageFixture>({
  name: "storage",
  follow: ["connect", "scope"],
  release: ({ storage }) => storage.close(),
  rules: [
    ...objectRules,
    ...keyRules,
    ...awkwardKeyRules,
    ...bodyRules,
    ...ownershipRules,
    ...metadataRules,
    ...rangeRules,
    ...copyRules,
    ...deleteRules,
    ...conditionRules,
    ...versionRules,
    ...updateRules,
    ...atomicityRules,
    ...streamRules,
    ...listingRules,
    ...manyKeyRules,
    ...browseRules,
    ...scopeRules,
    ...abortRules,
    ...errorRules,
    ...closeRules,
    ...clientRules,
    ...watchRules,
    ...scaleRules,
    ...failureRules,
    ...resourceRules,
    ...modelRules,
    ...historyRules,
  ],
});
