// Shared by every package. The limit is there to end a loop, not to measure speed.
export default { test: { testTimeout: 120_000, hookTimeout: 120_000, server: { deps: { external: [/\/dist\//] } } } };
