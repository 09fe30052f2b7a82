import js from "@eslint/js";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

/** The libraries, lowest first. Each may import those before it. */
const layers = ["z2-linalg", "complex", "persistence", "basis", "localize", "repair", "analysis", "io"];

/** The folders of @hq/io, lowest first. Each may import those before it. */
const ioFolders = ["bytes", "datasets", "formats", "writers", "shape"];

const importRules = (files, level, patterns = []) => ({
  files: [files],
  // These two are the entry @hq/basis/node, which no other file imports.
  ignores: ["packages/basis/src/node.ts", "packages/basis/src/node-helper.ts"],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^@hq/(?!(${layers.slice(0, level).join("|")})(/internal.*|/app)?$)`,
            message: "Imports point down the layers only.",
          },
          { regex: `^(node:.*|${builtinModules.join("|")})$`, message: "The libraries run in browsers too." },
          {
            regex: "^(\\.\\./)+(packages|apps|tooling|[^/]+/(src|dist))/",
            message: "Import another package by its name.",
          },
          ...patterns,
        ],
      },
    ],
  },
});

const layerRules = [
  ...layers.map((layer, level) => importRules(`packages/${layer}/src/**`, level)),
  ...ioFolders
    .slice(0, -1)
    .map((folder, i) =>
      importRules(`packages/io/src/${folder}/**`, layers.indexOf("io"), [
        { regex: `^(\\.\\./)+(${ioFolders.slice(i + 1).join("|")})/`, message: "Imports point down the folders only." },
      ]),
    ),
];

const nestedAssignment = {
  selector:
    ":not(ExpressionStatement, ForStatement, SequenceExpression, ArrowFunctionExpression, AssignmentExpression) > AssignmentExpression[operator!='??=']",
  message: "Give an assignment a statement of its own.",
};

const flagInText = {
  selector: "Literal[value=/(^|\\s)--[a-z]/], TemplateElement[value.raw=/(^|\\s)--[a-z]/]",
  message: "A library names a remedy with option(), and only an app makes that a flag.",
};

export default [
  { ignores: ["**/dist/", "**/generated/", "**/.turbo/", ".pnpm-tool/", "coverage/", "reference/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } } },
  {
    files: ["**/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-cond-assign": ["error", "always"],
      "no-restricted-syntax": ["error", nestedAssignment],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["packages/complex/src/messages.ts"],
    rules: { "no-restricted-syntax": ["error", nestedAssignment, flagInText] },
  },
  ...layerRules,
  {
    files: ["apps/*/src/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/internal", message: "What an app needs is public, or belongs below." }] },
      ],
    },
  },
];
