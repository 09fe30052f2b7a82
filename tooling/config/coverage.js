// The libraries' tests in one run. Each package is taken from its source, so that the tests of the layers above count too.
import { fileURLToPath } from "node:url";
import shared from "./vitest.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const LIBRARY = "^@hq/(z2-linalg|complex|persistence|basis|localize|repair|analysis|io)";

export default {
  root,
  resolve: {
    alias: [
      { find: new RegExp(`${LIBRARY}$`), replacement: `${root}packages/$1/src/index.ts` },
      { find: new RegExp(`${LIBRARY}/(internal.*|read)$`), replacement: `${root}packages/$1/src/$2.ts` },
    ],
  },
  test: {
    ...shared.test,
    include: ["packages/*/test/**/*.test.ts"],
    // Counting slows the property tests several times over.
    testTimeout: 10 * shared.test.testTimeout,
    coverage: { enabled: true, include: ["packages/*/src/**"], reporter: ["text", "html"], reportOnFailure: true },
  },
};
