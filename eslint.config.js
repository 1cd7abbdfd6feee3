import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig({ ignores: ["dist"] }, js.configs.recommended, ts.configs.strict, {
  rules: {
    // The type checker knows the globals of each environment.
    "no-undef": "off",
    eqeqeq: ["error", "always", { null: "ignore" }],
    "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
  },
});
