import { defineRole } from "../role/define-role.js";
import type { Role } from "../role/role.js";
import { atomicityRules } from "./atomicity.js";
import { batchRules } from "./batches.js";
import { callRules } from "./calls.js";
import { expiryRules } from "./expiry.js";
import { failureRules } from "./failure/index.js";
import { featureModelRules } from "./feature-model.js";
import { fieldRules } from "./fields.js";
import type { RecordsFixture } from "./fixture.js";
import { indexRules } from "./indexes.js";
import { listRules } from "./lists.js";
import { migrationRules } from "./migrations.js";
import { modelRules } from "./model.js";
import { queryRules } from "./queries.js";
import { resourceRules } from "./resources.js";
import { scaleRules } from "./scale.js";
import { valueRules } from "./values.js";
import { watchRules } from "./watch.js";
import { writeRules } from "./writes.js";

export type { RecordsFixture } from "./fixture.js";

/** The rules that every `Records` must pass. */
export const recordsRole: Role<RecordsFixture> = defineRole<RecordsFixture>({
  name: "records",
  follow: ["connect"],
  release: ({ records }) => records.close(),
  rules: [
    ...valueRules,
    ...writeRules,
    ...batchRules,
    ...indexRules,
    ...queryRules,
    ...listRules,
    ...fieldRules,
    ...migrationRules,
    ...expiryRules,
    ...callRules,
    ...watchRules,
    ...scaleRules,
    ...atomicityRules,
    ...failureRules,
    ...modelRules,
    ...featureModelRules,
    ...resourceRules,
  ],
});
