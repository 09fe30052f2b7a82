import shared from "../../config/vitest.js";

export default { test: { ...shared.test, include: ["install/*.test.ts"], testTimeout: 900_000 } };
