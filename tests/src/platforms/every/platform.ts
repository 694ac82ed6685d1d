import { systemPlatform } from "@portwise/adapter-system";
import { type PlatformFixture, platformRole, type Suite, suite } from "@portwise/conformance";

function setUp(): PlatformFixture {
  const bindings: Record<string, string> = {};
  const platform = systemPlatform({ env: bindings, hookTimeoutMs: 50 });
  const variables = ["browser", "workerd"].includes(platform.runtime.name) ? bindings : process.env;
  const names = new Set<string>();
  return {
    platform,
    setEnv(name, value) {
      names.add(name);
      if (value === undefined) delete variables[name];
      else variables[name] = value;
    },
    tearDown() {
      for (const name of names) delete variables[name];
    },
  };
}

export default function systemPlatformSuites(): Suite[] {
  return [suite(platformRole, { name: "systemPlatform", setUp })];
}
