import { lines } from "./snippet.js";
import type { Target } from "./target.js";
import { componentFiles } from "./typescript/components.js";
import { sitePlacement } from "./typescript/placement.js";
import { componentSyntax } from "./typescript/snippets.js";

export const react: Target = {
  name: "react",
  aliases: ["next", "nextjs", "reactjs", "jsx", "tsx", "preact"],
  rive: "web",
  isWantedBy: (packages) =>
    packages.has("react-dom") ||
    packages.has("next") ||
    (packages.has("react") && !packages.has("react-native")),
  placeIn: sitePlacement,
  files: componentFiles("react", { extension: "tsx", hooksFile: "react/hooks" }),
  iconSyntax: (pack, context) => componentSyntax(pack, context, "React", "react.tsx"),
  example: (_, first) =>
    first && { code: lines(first.imports, "", `export const FirstIcon = () => ${first.code};`) },
};
