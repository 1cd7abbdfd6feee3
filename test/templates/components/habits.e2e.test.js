// What the users of each framework take for granted.
/* global api, file, mountIcon, React, until, Vue */
import { beforeAll, expect, it } from "vitest";
import { png } from "../../fixtures/index.js";
import { complaints, describeTools, site } from "./site.js";

const routes = { "/blue.png": png(0x0000ff) };

/** Gives a function that runs another in a new page, whose console must stay clean. */
function inPages(target, more, options) {
  let built;
  const shared =
    'Object.assign(window, { file, FILE: { src: "/everything.riv", assets: false } });';
  beforeAll(async () => void (built = await site({ target, more: shared + more, ...options })));
  return async (work) => {
    const page = await built.open({ routes });
    const result = await page.evaluate(work);
    expect(complaints(page)).toEqual([]);
    return result;
  };
}

const REACT = `
import * as React from "react";
import { createRoot } from "react-dom/client";
const root = createRoot(document.body.appendChild(document.createElement("div")));
Object.assign(window, { React, pack, root, api: {} });`;

describeTools(undefined, "In React", () => {
  const run = inPages("react", REACT);

  it("a player and an icon outlast Suspense and Activity, but not an unmount while hidden", async () => {
    const result = await run(async () => {
      const { Activity, createElement: h, Suspense, use } = React;
      const loads = [];
      const Sibling = ({ waitsFor }) => (waitsFor ? use(waitsFor) : null);
      async function render({ mode = "visible", waitsFor, isGone }) {
        const onLoad = (loaded) => loads.push(loaded);
        const both = [
          h(file.RivePlayer, { ...window.FILE, onLoad }),
          h(window.pack.OmniIcon, { src: "/pack.riv", icon: "Home", onLoad }),
        ];
        window.root.render(
          h(
            Activity,
            { mode },
            h(Suspense, null, ...(isGone ? [] : both), h(Sibling, { waitsFor })),
          ),
        );
        await frames(10);
      }
      await render({});
      await until(() => loads.length === 2);
      const player = loads.find(({ data }) => data);
      player.data.set("score", 7);
      await render({ waitsFor: new Promise(() => {}) });
      await render({});
      await render({ mode: "hidden" });
      await render({});
      const alive = [loads.length, player.data.get("score"), player.rive.isPlaying];
      await render({ mode: "hidden" });
      await render({ mode: "hidden", isGone: true });
      await until(() => !player.rive.activeArtboard);
      return alive;
    });
    expect(result).toEqual([2, 7, true]);
  });

  it("setters take updaters, items have keys, and a hook holds an image or an artboard", async () => {
    const result = await run(async () => {
      function Hooks() {
        const { attach, player } = file.usePlayer(window.FILE);
        for (const path of ["items", "score", "picture", "slot"])
          api[path] = file.useProperty(player?.data, path);
        api.player = player;
        return React.createElement("canvas", { ref: attach });
      }
      window.root.render(React.createElement(Hooks));
      await until(() => api.player);
      const keys = () => api.items[0].map(({ key }) => key);
      const before = keys();
      const image = await file.loadImage("/blue.png");
      for (let count = 0; count < 2; count++) {
        api.items[1]((items) => [api.player.createInstance("Item"), ...items]);
        api.score[1]((score) => score + 1);
      }
      api.picture[1](image);
      api.slot[1]("Star");
      await frames(3);
      return [
        new Set(keys()).size,
        keys().slice(2).join() === before.join(),
        api.score[0],
        api.picture[0] === image,
        api.slot[0],
      ];
    });
    expect(result).toEqual([4, true, 44, true, "Star"]);
  });

  it("useEvent hears an event of the very first frames", async () => {
    const heard = await run(async () => {
      const events = [];
      function Listener() {
        const [player, setPlayer] = React.useState(null);
        file.useEvent(player, "Pinged", ({ name }) => events.push(name));
        const onLoad = ({ inputs, rive }) => {
          inputs.fire("ping");
          // Two frames at once, before React has rendered again.
          for (let count = 0; count < 2; count++) {
            rive.stopRendering();
            rive.startRendering();
          }
        };
        return React.createElement(file.RivePlayer, { ...window.FILE, ref: setPlayer, onLoad });
      }
      window.root.render(React.createElement(Listener));
      await until(() => events.length > 0);
      await frames(5);
      return events;
    });
    expect(heard).toEqual(["Pinged"]);
  });
});

describeTools(undefined, "In Vue", () => {
  const run = inPages("vue", 'import * as Vue from "vue"; window.Vue = Vue;');

  it("an instance and an image work from a ref", async () => {
    const result = await run(async () => {
      const [owner, picture, player] = [Vue.ref(), Vue.ref(), Vue.ref()];
      const onLoad = (loaded) => (player.value = loaded);
      const render = () =>
        Vue.h(file.RivePlayer, {
          ...window.FILE,
          data: { owner: owner.value, picture: picture.value },
          onLoad,
        });
      Vue.createApp({ render }).mount(document.body.appendChild(document.createElement("div")));
      await until(() => player.value);
      owner.value = player.value.createInstance("Person", "Guest");
      picture.value = await file.loadImage("/blue.png");
      await frames(3);
      const items = Vue.ref([...player.value.data.get("items")]);
      player.value.data.set("items", items.value.toReversed());
      const [{ get }] = player.value.data.get("items");
      return [player.value.data.get("owner/name"), get("label")];
    });
    expect(result).toEqual(["Guest", "Pear"]);
  });
});

describeTools(undefined, "The element", () => {
  const run = inPages("element", "");

  it("keeps its size, and draws, in a frame's document", async () => {
    const result = await run(async () => {
      const frame = document.body.appendChild(document.createElement("iframe"));
      const view = mountIcon({ src: "/pack.riv", icon: "Home", size: 32 });
      frame.contentDocument.body.append(view.target);
      await view.rested();
      return [
        ...view.size(),
        view.canvas().getContext("2d").getImageData(0, 0, 32, 32).data.some(Boolean),
      ];
    });
    expect(result).toEqual([32, 32, true]);
  });
});
