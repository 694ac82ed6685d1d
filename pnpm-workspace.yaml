packages:
  - packages/*
  - packages/conformance/test/gallery
  - examples/*
  - bench
  - rigs
  - scripts
  - site
  - tests

# Lets `npx -y pnpm@10 <script>` work in a fresh clone.
verifyDepsBeforeRun: install
# Any pnpm 10 will do, so the one that was started runs, and does not download the one in `packageManager`.
managePackageManagerVersions: false

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
  - workerd

overrides:
  # Version 13 crashes on Node 20, which this repository is developed on.
  better-sqlite3: 12.11.1
  # Keyv's test suite lists these and never imports them.
  "@keyv/test-suite>sqlite3": "-"
  "@keyv/test-suite>@vitest/coverage-v8": "-"

# These come with prebuilt binaries, and their install scripts are only a fallback.
ignoredBuiltDependencies:
  - lmdb
  - msgpackr-extract
  - msw
