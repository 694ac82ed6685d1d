import { memoryPlatform } from "@portwise/adapter-memory";
import { platformRole, type Suite, suite } from "@portwise/conformance";

export default function memoryPlatformSuites(): Suite[] {
  return [
    suite(platformRole, {
      name: "memoryPlatform",
      setUp() {
        const platform = memoryPlatform({ hookTimeoutMs: 50 });
        return { platform, setEnv: (name, value) => platform.simulate.env(name, value) };
      },
    }),
  ];
}
