// An app's own unit tests, in a DOM that cannot draw.
import { expect, it } from "vitest";
import { isInstalled } from "../templates/components/site.js";
import { attempt } from "../install/support.js";
import { describeWith } from "../support/tools.js";
import { addDependency, init, scaffold } from "./scaffold.js";

const TEST = `
import { act } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, expect, it, vi } from "vitest";
import { createApp, h, nextTick, ref } from "vue";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const spies = [vi.spyOn(globalThis, "fetch"), ...["log", "warn", "error"].map((name) => vi.spyOn(console, name))];
const { Icon } = await import("./generated/starter/index.js");
const place = (tag = "div") => document.body.appendChild(document.createElement(tag));
const iconIn = (box) => box.querySelector("canvas").getAttribute("data-icon");

afterEach(async () => {
  await new Promise((done) => setTimeout(done, 50));
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

it("createIcon", async () => {
  const { createIcon } = await import("./generated/starter/web.js");
  const canvas = place("canvas");
  const icon = createIcon(canvas, { icon: Icon.Home, lazy: false });
  await icon.ready;
  icon.show(Icon.Menu);
  await icon.settled();
  expect(canvas.dataset.icon).toBe("Menu");
  icon.hide();
  expect(canvas.hasAttribute("data-icon")).toBe(false);
});

it("React", async () => {
  const { OmniIcon } = await import("./generated/starter/react.js");
  const { RivePlayer } = await import("./generated/shop/react.js");
  const box = place();
  const root = createRoot(box);
  for (const icon of ["Home", "Menu"]) {
    await act(async () => root.render(<><OmniIcon icon={Icon[icon]} /><RivePlayer assets={false} /></>));
    expect(iconIn(box)).toBe(icon);
  }
  await act(async () => root.unmount());
});

it("Vue", async () => {
  const { OmniIcon } = await import("./generated/starter/vue.js");
  const [box, icon] = [place(), ref(Icon.Home)];
  createApp(() => h(OmniIcon, { icon: icon.value })).mount(box);
  icon.value = Icon.Menu;
  await nextTick();
  expect(iconIn(box)).toBe("Menu");
});

it("the element", async () => {
  await import("./generated/starter/element.js");
  const element = place("omni-icon");
  element.setAttribute("icon", "menu");
  expect(element.dataset.icon).toBe("Menu");
});`;

describeWith("test/toolchains/vite", isInstalled("vite"), "An app's unit test", () => {
  it.each(["jsdom", "happy-dom"])(
    "renders icons under %s, and logs and fetches nothing",
    (environment) => {
      const dependencies = { react: "*", vue: "*", lit: "*", vite: "*" };
      const app = scaffold("vite", {
        "package.json": { type: "module", dependencies },
        "icon.test.jsx": TEST,
      });
      addDependency(app, "@rive-app/canvas");
      init(app);
      const { status, output } = attempt(app, ".", "vitest", "run", "--environment", environment);
      expect(status, output).toBe(0);
      expect(output).toMatch(/4 passed/);
      expect(output).not.toMatch(/stderr|stdout|Not implemented/);
    },
  );
});
