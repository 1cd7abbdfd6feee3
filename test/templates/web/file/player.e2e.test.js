/* global color, failure, ink, loadImage, start */
import { beforeAll, expect, it } from "vitest";
import { everything } from "../../../fixtures/index.js";
import { describeBrowser } from "../../../support/browser.js";
import { font, prepare } from "./page.js";
import { LEVELS } from "./usage.js";

describeBrowser("a player", () => {
  let open;
  beforeAll(async () => void (open = await prepare(everything(font), LEVELS)));

  /** Runs a function in a new page, whose console must stay clean. */
  async function run(work, options) {
    const page = await open(options);
    const result = await page.evaluate(work);
    expect([...page.noise, ...page.outside]).toEqual([]);
    return result;
  }

  it("plays the default machine, another machine, another artboard or an animation", async () => {
    const played = await run(async () => {
      const choices = [
        {},
        { stateMachine: "Ambient" },
        { artboard: "Card" },
        { stateMachine: null, animation: "intro" },
        { artboard: "Star" },
      ];
      const results = [];
      for (const options of choices) {
        const { rive, destroy, inputs } = await start(options);
        const { activeArtboard, playingStateMachineNames, playingAnimationNames } = rive;
        results.push([activeArtboard, ...playingStateMachineNames, ...playingAnimationNames]);
        if (!inputs) results.push(await frames().then(() => color("accent")));
        destroy();
      }
      return results;
    });
    expect(played).toEqual([
      ["Main", "Controls"],
      ["Main", "Ambient"],
      ["Card", "CardMachine"],
      ["Main", "intro"],
      ["Star", "Timeline"],
      "ffff00",
    ]);
  });

  it("sets, reads and observes inputs, nested ones too, and reports states", async () => {
    const result = await run(async () => {
      const { inputs, onState } = await start({ inputs: { level: "Low" } });
      const colors = () => ["level", "isOn", "card", "button"].map(color);
      const log = [];
      const first = color("level");
      await frames();
      const before = colors();
      onState((state) => log.push(state));
      const stop = inputs.on("Card/isOpen", (value) => log.push(value));
      inputs.set("level", 3);
      inputs.assign({ "Card/isOpen": true, "Card/Button/isPressed": true, speed: undefined });
      inputs.fire("Card/Button/tap");
      await frames();
      const after = colors();
      stop();
      inputs.set("Card/isOpen", false);
      const values = ["level", "speed", "isOn", "Card/progress"].map(inputs.get);
      return { first, before, after, log, values };
    });
    expect(result).toEqual({
      first: "ff0000",
      before: ["ff0000", "00ff00", "808080", "808080"],
      after: ["0000ff", "00ff00", "00ff00", "00ff00"],
      log: [true, "level_high"],
      values: [3, 1.5, true, 10],
    });
  });

  it("reads and writes text runs", async () => {
    const { texts, inks } = await run(async () => {
      const { text, data } = await start({ text: { "Card/caption": "Hi" } });
      const texts = ["headline", "Card/caption", "Card/Button/label"].map(text.get);
      text.on("boundTitle", (value) => texts.push(value));
      const inks = [ink("headline")];
      text.set("headline", "Hello, wide world");
      data.set("title", "By the file");
      await frames();
      return { texts, inks: [...inks, ink("headline")] };
    });
    expect(texts).toEqual(["Hello", "Hi", "OK", "By the file"]);
    if (font) expect(inks[1]).toBeGreaterThan(inks[0] * 2);
  });

  it("reports events with their payloads, and follows no URL", async () => {
    const page = await open();
    const address = page.url();
    const { all, bought } = await page.evaluate(async () => {
      const { inputs, events } = await start();
      const [all, bought] = [[], []];
      events.onAny((event) => all.push(event));
      const stop = events.on("Purchased", ({ properties }) => bought.push(properties.sku));
      for (const trigger of ["ping", "buy", "openLink", "playSound", "buy"]) {
        inputs.fire(trigger);
        await frames();
        if (trigger === "buy") stop();
      }
      return { all, bought };
    });
    const delay = expect.any(Number);
    // prettier-ignore
    expect(all.slice(0, 4)).toEqual([
      { name: "Pinged", type: "general", delay, properties: {} },
      { name: "Purchased", type: "general", delay, properties: { price: 9.5, sku: "A-1", isGift: true } },
      { name: "OpenDocs", type: "openUrl", delay, url: "/docs", target: "_self", properties: { section: "intro", page: 2, isNew: false } },
      { name: "Chime", type: "audio", delay, properties: { note: "C", volume: 0.5, isLooped: false } },
    ]);
    expect(bought).toEqual(["A-1"]);
    expect(page.url()).toBe(address);
    expect(page.requests).not.toContain("/docs");
  });

  it("gets, sets and observes each kind of value", async () => {
    const result = await run(async () => {
      const player = await start({ data: { owner: { age: 7 } } });
      const { data } = player;
      const paths = ["score", "title", "isActive", "accent", "mood", "owner/address/city"];
      const before = [...paths, "owner/age", "blend"].map(data.get);
      const log = [];
      for (const path of [...paths, "refresh", "refresh"])
        data.on(path, (v) => log.push(v ?? path));
      player.pause();
      await frames();
      data.assign({ score: 1, title: "Hi", isActive: false, accent: "#00f", mood: "very angry" });
      data.set("score", 1);
      data.get("owner").set("address/city", "Porto");
      data.fire("refresh");
      player.play();
      // As the file would, behind the adapter's back.
      data.rive.number("score").value = 2;
      data.rive.trigger("refresh").trigger();
      await frames();
      return { before, log, accent: color("accent") };
    });
    // prettier-ignore
    expect(result).toEqual({
      before: [42, "Welcome", true, 0xffff0000, "happy", "Lisbon", 7, ""],
      log: [1, "Hi", false, 0xff0000ff, "very angry", "Porto", "refresh", "refresh", 2, "refresh", "refresh"],
      accent: "0000ff",
    });
  });

  it("binds named, blank and shared instances, globals too, and replaces a nested one", async () => {
    const result = await run(async () => {
      const one = await start({ instance: "Empty", globals: { Theme: "Dark" } });
      const other = () => document.body.appendChild(document.createElement("canvas"));
      const blank = await start({ instance: null }, other());
      const twin = await start({ instance: one.data, globals: one.globals }, other());
      const names = [];
      twin.data.on("owner/name", (name) => names.push(name));
      const guest = one.data.get("owner");
      one.data.set("owner", one.createInstance("Person"));
      await frames();
      one.data.set("owner/name", "Renamed");
      await frames();
      const bound = one.rive.globalViewModelInstance("Theme").boolean("isDark").value;
      const result = { accent: color("accent"), names, guest: guest.get("name"), bound };
      one.destroy();
      await frames();
      const dark = [twin, blank].map(({ globals }) => globals.Theme.get("isDark"));
      return { ...result, dark, title: blank.data.get("title") };
    });
    expect(result).toEqual({
      accent: "808080",
      names: ["Author", "Renamed"],
      guest: "Guest",
      bound: true,
      dark: [true, false],
      title: "",
    });
  });

  it("edits a list as an array", async () => {
    const result = await run(async () => {
      const { data, createInstance } = await start();
      const labels = (items) => items.map((item) => item.get("label")).join();
      const inRive = () => {
        const list = data.rive.list("items");
        return Array.from(
          { length: list.length },
          (_, at) => list.instanceAt(at).string("label").value,
        ).join();
      };
      const log = [];
      data.on("items", (items) => log.push(labels(items)));
      const first = data.get("items");
      const [apple, pear] = first;
      const stable = first === data.get("items");
      const fig = createInstance("Item", null);
      fig.set("label", "Fig");
      const faults = [];
      // prettier-ignore
      for (const items of [[apple, pear, fig], [fig, apple], [pear, apple, fig, pear], [fig, pear], [fig, pear], []]) {
        data.set("items", items);
        await frames(2);
        const same = data.get("items").every((item, at) => item === items[at]);
        if (!same || inRive() !== labels(items)) faults.push(labels(items));
      }
      data.rive.list("items").addInstance(pear.rive);
      await frames();
      return { stable, log, faults, kind: apple.viewModel, size: pear.get("size") };
    });
    expect(result).toEqual({
      stable: true,
      log: ["Apple,Pear,Fig", "Fig,Apple", "Pear,Apple,Fig,Pear", "Fig,Pear", "", "Pear"],
      faults: [],
      kind: "Item",
      size: "large",
    });
  });

  it("swaps an image and an artboard", async () => {
    const colors = await run(async () => {
      const { data } = await start();
      await frames();
      const before = ["picture", "slot"].map(color);
      data.set("picture", await loadImage("/blue.png"));
      data.set("slot", "Star");
      await frames();
      return [...before, ...["picture", "slot"].map(color)];
    });
    expect(colors).toEqual(["00ff00", "0000ff", "0000ff", "ffff00"]);
  });

  it("has referenced, hosted and embedded assets in place for the first frame", async () => {
    const colors = await run(async () => {
      const logo = await (await fetch("/yellow.png")).blob();
      const banner = new Uint8Array(await logo.arrayBuffer());
      const fonts = { Body: null, Caption: null };
      await start({ assets: { photo: "/blue.png", banner, logo, voice: "/voice.wav", ...fonts } });
      return ["photo", "banner", "picture"].map(color);
    });
    expect(colors).toEqual(["0000ff", "ffff00", "ffff00"]);
  });

  it("tells plain JavaScript what is valid", async () => {
    const errors = await run(async () => {
      const { inputs, text, events, data, createInstance } = await start();
      const other = document.createElement("canvas");
      const mistakes = [
        () => start({ artboard: "constructor" }, other),
        () => start({ artboard: "Card", stateMachine: "Controls" }, other),
        () => start({ instance: "Guest" }, other),
        () => start({ inputs: { speed: "1" } }, other),
        () => start({ assets: { photo: null } }, other),
        () => start({ artboard: "Star", data: { score: 1 } }, other),
        () => inputs.set("level", 4),
        () => inputs.fire("isOn"),
        () => text.get("title"),
        () => events.on("Tapped", () => {}),
        () => data.get("owner/nam"),
        () => data.set("mood", "sad"),
        () => data.set("accent", "red"),
        () => data.set("picture", "/blue.png"),
        () => data.set("owner", createInstance("Item")),
      ];
      const errors = [];
      for (const mistake of mistakes) errors.push(await failure(mistake));
      return errors;
    });
    expect(errors).toEqual([
      'RangeError: Invalid artboard: "constructor". Use one of "Main", "Card", "Button", "Badge", "Star".',
      'RangeError: Invalid state machine: "Controls". Use one of "CardMachine".',
      'RangeError: Invalid instance of Dashboard: "Guest". Use one of "Default", "Empty".',
      'TypeError: "speed" takes a number, not "1".',
      expect.stringMatching(/needs the assets .*"Caption", "voice"\. Give each a source or null/),
      'RangeError: Invalid name in data: "score". There is none.',
      'RangeError: Invalid value for level: 4. Use one of "Low", "Medium", "High".',
      expect.stringMatching(/Invalid trigger: "isOn"\. Use one of .*"ping", "buy"/),
      expect.stringMatching(/Invalid text run: "title"\. Use one of "headline"/),
      expect.stringMatching(/Invalid event: "Tapped"\. Use one of "Pinged"/),
      'RangeError: Invalid property of Person to get: "nam". Use one of "name", "age", "address".',
      'RangeError: Invalid value for mood: "sad". Use one of "calm", "happy", "very angry".',
      expect.stringContaining('"accent" takes a colour'),
      expect.stringContaining("the result of loadImage"),
      'TypeError: "owner" takes an instance of Person, not "Item".',
    ]);
  });
});
