// The limit only ends a hang. Speed is the benchmark's subject.
export default { test: { include: ["test/**/*.test.ts"], testTimeout: 180_000, hookTimeout: 600_000 } };
