import { describe, expect, it } from "vitest";
import * as fixtures from "../fixtures/index.js";
import { listOf, openFile, play } from "../support/runtime.js";

const { AWKWARD_NAMES } = fixtures;
const names = (list) => list.map(({ name }) => name);
const propertiesOf = (file, model) => names(file.viewModelByName(model).getProperties());

describe("everything()", () => {
  const start = () => play(fixtures.everything(), { machine: "Controls" });

  it("has inputs with defaults, which lead to states", async () => {
    const player = await start();
    const { level, speed, isOn } = player.inputs;
    expect([level.value, speed.value, isOn.value]).toEqual([2, 1.5, true]);
    expect(player.step()).toEqual(expect.arrayContaining(["level_medium", "on"]));
    expect(player.set({ level: 3, isOn: false }).step()).toEqual(["level_high", "off"]);
  });

  it.each([
    ["ping", { name: "Pinged" }],
    ["buy", { name: "Purchased", properties: { price: 9.5, sku: "A-1", isGift: true } }],
    ["openLink", { name: "OpenDocs", url: "/docs", target: "_self", properties: { page: 2 } }],
    ["playSound", { name: "Chime", properties: { note: "C" } }],
  ])("fires one event each time for the trigger %s", async (trigger, event) => {
    const player = await start();
    player.step(2);
    player.fire(trigger).step(3);
    player.fire(trigger).step(3);
    expect(player.events).toMatchObject([event, event]);
  });

  it("has inputs and text runs two levels down", async () => {
    const { artboard } = await start();
    expect(artboard.textRun("headline").text).toBe("Hello");
    expect(artboard.textByPath("caption", "Card").text).toBe("Card");
    expect(artboard.textByPath("label", "Card/Button").text).toBe("OK");
    expect(artboard.inputByPath("progress", "Card").asNumber().value).toBe(10);
    expect(artboard.inputByPath("isPressed", "Card/Button").asBool().value).toBe(false);
    expect(artboard.inputByPath("secret", "Card")).toBeNull();
  });

  it("has view models with values, bound to the artboard", async () => {
    const player = await start();
    const { file, artboard, machine } = player;
    const data = file.defaultArtboardViewModel(artboard).defaultInstance();
    expect(data.enum("mood").value).toBe("happy");
    expect(data.string("owner/address/city").value).toBe("Lisbon");
    expect(data.list("items").instanceAt(1).enum("size").value).toBe("large");
    expect(file.globalViewModelNames()).toEqual(["Theme"]);
    machine.bindViewModelInstance(data);
    data.string("title").value = "Changed";
    player.step();
    expect(artboard.textRun("boundTitle").text).toBe("Changed");
    expect(artboard.node("score").x).toBe(42);
  });
});

describe("awkward names", () => {
  it("reach the runtime as they are", async () => {
    const player = await play(fixtures.awkward());
    const { file, machine } = player;
    const inputs = names(listOf(machine.inputCount(), (at) => machine.input(at)));
    expect(inputs).toEqual(["pick", "fire", ...AWKWARD_NAMES]);
    const artboards = names(listOf(file.artboardCount(), (at) => file.artboardByIndex(at)));
    expect(artboards).toEqual(["Main", "Leaf", ...AWKWARD_NAMES]);
    expect(propertiesOf(file, "Model")).toEqual(AWKWARD_NAMES);
    expect(file.enums()[0].values).toEqual(AWKWARD_NAMES);
    expect(player.artboard.textByPath("__proto__", "a b").text).toBe("leaf");
    expect(file.viewModelByName("Model").getInstanceNames()).toEqual(AWKWARD_NAMES);
    player.step();
    expect(AWKWARD_NAMES.flatMap((_, at) => player.set({ pick: at + 1 }).step())).toEqual(
      AWKWARD_NAMES,
    );
    player.fire("fire").step(2);
    expect(names(player.events)).toEqual(["Payload"]);
  });

  it("name the animations of awkwardPack()", async () => {
    const value = AWKWARD_NAMES.indexOf("*/") + 1;
    const player = await play(fixtures.awkwardPack());
    player.set({ IconIndex: value, ColorStyle: value, BackgroundStyle: value });
    expect(player.step()).toEqual(
      expect.arrayContaining(["*/_open", "color_*/", `BG_${value}_*/`]),
    );
  });
});

describe("fixtures for limits", () => {
  it("recursive() loads", async () => {
    const file = await openFile(fixtures.recursive());
    expect(file.viewModelCount()).toBe(15);
    expect(propertiesOf(file, "Node")).toEqual(["value", "next", "children"]);
    expect(propertiesOf(file, "Clique11")).toHaveLength(13);
    const first = (model) => file.viewModelByName(model).defaultInstance();
    expect(first("Node").number("next/next/value").value).toBe(0);
    expect(first("Clique3").number("to1/to3/value").value).toBe(0);
  });

  it("unknownProperty() loads without what the runtime does not know", async () => {
    const { file, inputs } = await play(fixtures.unknownProperty());
    expect(propertiesOf(file, "Future")).toEqual(["before", "after"]);
    expect(inputs.level.value).toBe(3);
  });

  it("deeplyNested() resolves to its last level", async () => {
    const { file, artboard } = await play(fixtures.deeplyNested(12));
    const path = Array(12).fill("child0").join("/");
    expect(artboard.textByPath("label", path).text).toBe("Level 12");
    expect(file.viewModelByIndex(0).instance().number(`${path}/value`).value).toBe(0);
  });

  it("widelyNested() stays small however many paths it has", async () => {
    const { artboard } = await play(fixtures.widelyNested(2, 3));
    expect(artboard.inputByPath("value", "child2/child1").name).toBe("value");
    const huge = fixtures.widelyNested(12, 10);
    expect(huge.length).toBeLessThan(10_000);
    expect((await openFile(huge)).artboardCount()).toBe(13);
  });
});
