// Vue and custom elements need their props declared at run time, where no compiler checks them.
import { describe, expect, it } from "vitest";
import { OPTIONS } from "../../../templates/components/player.js";
import { ICON_PROPS } from "../../../templates/components/props.js";
import { iconElement } from "../../../templates/element/icon.js";
import { playerElement } from "../../../templates/element/player.js";
import { iconComponent } from "../../../templates/vue/icon.js";
import { playerComponent } from "../../../templates/vue/player.js";
import { camelCase } from "../../../templates/web/letter-case.js";

const pack = { icon: {}, color: {}, background: {}, hover: {} };
const sorted = (names) => names.toSorted();

describe.each([
  {
    what: "an icon",
    vue: iconComponent(pack),
    element: iconElement(pack),
    props: Object.keys(ICON_PROPS),
    objects: ["inputs", "rive", "file"],
  },
  {
    what: "a player",
    vue: playerComponent({}),
    element: playerElement({}),
    props: [...OPTIONS, "label", "onLoad", "onError", "onEvent", "onState"],
    objects: ["inputs", "rive", "file", "globals", "assets", "data", "text"],
  },
])("each prop of $what", ({ vue, element, props, objects }) => {
  it("is a prop or an event in Vue", () => {
    const events = vue.emits.map((name) => camelCase(`on-${name}`));
    expect(sorted([...Object.keys(vue.props), ...events])).toEqual(sorted(props));
  });

  it("is a property of the element", () => {
    expect(Object.getOwnPropertyNames(element.prototype)).toEqual(expect.arrayContaining(props));
  });

  it("is an attribute of the element, unless it takes an object or a function", () => {
    const attributes = element.observedAttributes.filter((name) => name !== "data-icon");
    const plain = props.filter((name) => !objects.includes(name) && !/^on[A-Z]/.test(name));
    expect(sorted(attributes.map(camelCase))).toEqual(sorted(plain));
  });
});
