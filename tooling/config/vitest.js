export default {
  test: {
    include: ["test/**/*.test.ts"],
    // The limit only ends a hang. Speed is the benchmark's subject.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    // Node loads the built layers below itself. Through Vite they start slowly, and each call between modules costs more.
    server: { deps: { external: [/\/dist\//] } },
  },
};
