import type { Snippet } from "../app/data.js";
import type { Member, Model, Pack, ValueSet } from "../../../model/types.js";
import { ESCAPERS } from "../../../base/escape.js";
import type { RenderOptions } from "../../../targets/target.js";
import { NATIVE } from "../../../targets/native.js";
import type { valueContext } from "../../../targets/native/values.js";
import { spellParts } from "./parts.js";

type Context = ReturnType<typeof valueContext> &
  Partial<Record<"container" | "packageName" | "namespace", string>>;

/** The names that a target's own templates get, so that a snippet spells them as the code does. */
function namesOf(target: string, model: Model, options: RenderOptions) {
  const [entry] = NATIVE[target]?.(model, options) ?? [];
  if (!entry?.context) throw new Error(`The ${target} target has no names.`);
  const context = entry.context as Context;
  const setOf = ({ id }: ValueSet) => context.sets.find((set) => set.id === id);
  const member = (set: ValueSet, index: number) => setOf(set)?.members[index]?.id;
  const qualified = (set: ValueSet, index: number) => `${setOf(set)?.type}.${member(set, index)}`;
  return { ...context, path: entry.path, member, qualified };
}

export function nativeSnippets(
  model: Model,
  pack: Pack,
  options: RenderOptions,
  folder: string,
): Snippet[] {
  const flutter = namesOf("flutter", model, options);
  const swift = namesOf("swift", model, options);
  const kotlin = namesOf("kotlin", model, options);
  const unity = namesOf("unity", model, options);
  const call = {
    separator: ", ",
    close: ")",
    gradient: "gradient: true",
    disabled: "disabled: true",
  };
  const label = (language: "swift" | "kotlin", icon: Member) => ESCAPERS[language](icon.label);
  return [
    {
      ...call,
      target: "flutter",
      label: "Flutter",
      // A Flutter app keeps its code in lib/.
      imports: `import ${ESCAPERS.dart(`${folder.replace(/^lib\//, "")}/${flutter.path}`)};`,
      open: "OmniIcon(",
      parts: spellParts(pack, (option, set, _, at) => {
        const value = flutter.qualified(set, at);
        return option === "icon" ? value : `${option}: ${value}`;
      }),
    },
    {
      ...call,
      target: "swift",
      label: "SwiftUI",
      imports: "",
      open: `${swift.container}.OmniIcon(`,
      parts: spellParts(pack, (option, set, member, at) => {
        const value = `.${swift.member(set, at)}`;
        return option === "icon"
          ? `${value}, label: ${label("swift", member)}`
          : `${option}: ${value}`;
      }),
    },
    {
      ...call,
      target: "kotlin",
      label: "Compose",
      imports: `import ${kotlin.packageName}.*`,
      open: "OmniIcon(",
      parts: spellParts(pack, (option, set, member, at) => {
        const value = kotlin.qualified(set, at);
        if (option === "icon") return `${value}, label = ${label("kotlin", member)}`;
        // The Android view has no hover.
        return option === "hover" ? "" : `${option} = ${value}`;
      }),
      gradient: "gradient = true",
      disabled: "disabled = true",
    },
    {
      target: "unity",
      label: "Unity",
      imports: `using ${unity.namespace};`,
      open: "",
      parts: spellParts(pack, (option, set, _, at) => {
        const value = unity.qualified(set, at);
        const property = option.charAt(0).toUpperCase() + option.slice(1);
        return `omniIcon.Icons.${option === "icon" ? `Show(${value})` : `${property} = ${value}`}`;
      }),
      gradient: "omniIcon.Icons.Gradient = true",
      disabled: "omniIcon.Icons.Disabled = true",
      separator: ";\n",
      close: ";",
    },
  ];
}
