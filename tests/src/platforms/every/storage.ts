import { type Suite, storageRole, suite } from "@portwise/conformance";
import type { Platform } from "../platform.js";

export default function storageSuites(platform: Platform): Suite[] {
  return [suite(storageRole, platform.storage)];
}
