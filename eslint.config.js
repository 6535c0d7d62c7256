import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

// Git leaves the node_modules of a package that has gone.
const FOLDERS = ["packages", "services"]
  .flatMap((floor) => readdirSync(join(import.meta.dirname, floor)).map((name) => `${floor}/${name}`))
  .filter((folder) => existsSync(join(import.meta.dirname, folder, "package.json")))
  .concat("queries");

/** Idioms that are short and hard to read. */
const DENSE_IDIOMS = [
  {
    selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
    message: "Write one declaration a line.",
  },
  {
    selector: "UnaryExpression[operator='!'] > ChainExpression > CallExpression[callee.property.name='push']",
    message: "Use groupBy or appendTo from @sheaf/core.",
  },
];

/** A package may import what its package.json declares, and nothing else. */
function boundaryOf(folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(import.meta.dirname, folder, "package.json"), "utf8"));
  const declared = Object.keys(dependencies).map((name) => `${name}($|/)`);
  const patterns = [
    {
      regex: `^(?!${["[.]", "node:", ...declared].join("|")})`,
      message: `${folder}/package.json does not declare it.`,
    },
    {
      regex: `^[./]+.*\\b(${FOLDERS.map((path) => basename(path)).join("|")})/src\\b`,
      message: "Reach another package by its name, such as @sheaf/model.",
    },
    ...(folder === "packages/model"
      ? [{ regex: "^node:(?!crypto$)", message: "packages/model is pure, and does no I/O." }]
      : []),
  ];
  // The rule for imports does not see import().
  const lazy = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
    message,
  }));
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": ["error", ...lazy, ...DENSE_IDIOMS],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      // Matching control characters is what the scanner and the output guards are for.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_$", argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{packages,services}/*/src/**/*.{ts,tsx}", "queries/**/*.ts", "tools/**/*.ts", "bin/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { project: ["tsconfig.json", "services/web/tsconfig.json"], tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    files: ["services/web/src/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  FOLDERS.map(boundaryOf),
);
