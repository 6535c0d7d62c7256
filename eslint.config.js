import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** Which of Sheaf's packages each may use. docs/architecture.md gives their jobs. */
const MAY_USE = {
  "packages/model": [],
  "packages/stack": [],
  "packages/ifc": ["model"],
  "packages/graph": ["model"],
  "packages/jobs": ["model"],
  "packages/tables": ["model"],
  "packages/sheets": ["model", "tables"],
  "services/worker": ["model", "stack", "ifc", "graph", "jobs", "tables", "sheets"],
  "services/api": ["model", "stack", "graph", "jobs", "tables"],
  "services/web": [],
  "packages/cli": ["model", "stack", "ifc", "graph", "jobs", "tables", "sheets", "worker", "api"],
};

/** The one package that talks to each of these libraries. */
const OWNERS = {
  "web-ifc": "packages/ifc",
  "neo4j-driver": "packages/graph",
  bullmq: "packages/jobs",
  ioredis: "packages/jobs",
  "@aws-sdk": "packages/jobs",
  exceljs: "packages/tables",
  fastify: "services/api",
};

function boundaryOf([folder, allowed]) {
  const packages = Object.keys(MAY_USE).map((path) => path.split("/")[1]);
  const libraries = Object.keys(OWNERS).filter((library) => OWNERS[library] !== folder);
  const patterns = [
    {
      regex: `^@sheaf/(?!(${allowed.join("|")})($|/))`,
      message: `${folder} may use only: ${allowed.join(", ") || "no other package"}.`,
    },
    {
      regex: `^[./]+.*\\b(${packages.join("|")})/src\\b`,
      message: "Reach another package by its name, such as @sheaf/model.",
    },
    { regex: `^(${libraries.join("|")})($|/)`, message: "Another package owns this library." },
    ...(folder === "packages/model"
      ? [{ regex: "^(node:|(fs|net|http|child_process)($|/))", message: "packages/model is pure, and does no I/O." }]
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
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-syntax": ["error", ...lazy] },
  };
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      // Matching control characters is what the sift and the output guards are for.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_$", argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{packages,services}/*/src/**/*.{ts,tsx}", "tools/**/*.ts"],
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
  Object.entries(MAY_USE).map(boundaryOf),
);
