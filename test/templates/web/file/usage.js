// Code that an app might write. Each line marked `// ✗` must fail to compile, and no other may.

export const EVERYTHING = `
import { Artboard, DashboardInstance, DashboardProperty, ImageAsset, Level, MainControlsInput, MainEvent, MainNestedInput, MainStateMachine, MainTextRun, MoodEnum, ViewModel } from "./generated/everything/index.js";
import { createPlayer, loadFont, loadImage, setFallbackFonts, type Instance, type Player, type PlayerEvent } from "./generated/everything/web.js";
declare const canvas: HTMLCanvasElement;
declare function is<Type>(value: Type): void;
const base = { src: "/a.riv", assets: false } as const;

// Artboards, machines and animations
const player = await createPlayer(canvas, base);
is<Player>(player);
is<"Main">(player.artboard);
is<"Controls">(player.stateMachine);
const ambient = await createPlayer(canvas, { ...base, artboard: Artboard.Main, stateMachine: MainStateMachine.Ambient });
const card = await createPlayer(canvas, { ...base, artboard: "Card", inputs: { isOpen: true } });
is<Player<"Card">>(card);
const badge = await createPlayer(canvas, { ...base, artboard: "Badge", fit: "cover", alignment: "topLeft" });
await createPlayer(canvas, { ...base, stateMachine: null, animation: "intro" });
await createPlayer(canvas, { ...base, artboard: "Mian" }); // ✗ "Badge"
await createPlayer(canvas, { ...base, stateMachine: "CardMachine" }); // ✗ "Controls"
await createPlayer(canvas, { ...base, artboard: "Card", stateMachine: "Controls" }); // ✗ "CardMachine"
await createPlayer(canvas, { ...base, stateMachine: null, animation: "outro" }); // ✗ "intro"
await createPlayer(canvas, { ...base, animation: "intro" }); // ✗
await createPlayer(canvas, { ...base, fit: "squash" }); // ✗
await createPlayer(canvas, { assets: false }); // ✗ src
player.onState((state) => state === "level_low");
player.onState((state) => state === "windy"); // ✗

// Inputs
player.inputs.set("speed", 3);
player.inputs.set(MainControlsInput.Level, Level.High);
player.inputs.set("level", "Low");
player.inputs.set("level", 2);
player.inputs.set(MainNestedInput.CardButtonIsPressed, true);
player.inputs.assign({ isOn: false, "Card/progress": 1, speed: undefined });
player.inputs.fire("Card/Button/tap");
is<boolean>(player.inputs.get("isOn"));
is<Level>(player.inputs.get("level"));
player.inputs.on("speed", (value) => is<number>(value));
ambient.inputs.set("wind", 1);
const windy = await createPlayer(canvas, { ...base, stateMachine: "Ambient", inputs: { wind: 1 } });
is<"Ambient">(windy.stateMachine);
windy.inputs.set("speed", 1); // ✗ "wind"
await createPlayer(canvas, { ...base, artboard: "Main", stateMachine: "Ambient", inputs: { speed: 1 } }); // ✗ speed
player.inputs.set("sped", 3); // ✗ "speed"
player.inputs.set("wind", 3); // ✗ "speed"
player.inputs.set("speed", true); // ✗ 'number'
player.inputs.set("isOn", 1); // ✗ 'boolean'
player.inputs.set("level", 4); // ✗
player.inputs.set("level", "Top"); // ✗
player.inputs.set("ping", true); // ✗
player.inputs.fire("isOn"); // ✗ "ping"
player.inputs.set("Card/secret", 1); // ✗
player.inputs.set("Card/isOpen", 1); // ✗ 'boolean'
player.inputs.assign({ sped: 1 }); // ✗
badge.inputs.set("speed", 1); // ✗
await createPlayer(canvas, { ...base, inputs: { isOpen: true } }); // ✗
await createPlayer(canvas, { ...base, inputs: { speed: "fast" } }); // ✗
await createPlayer(canvas, { ...base, artboard: "Badge", inputs: { speed: 1 } }); // ✗

// Text runs
player.text.set("headline", player.text.get(MainTextRun.CardButtonLabel));
await createPlayer(canvas, { ...base, text: { "Card/caption": "Hi" } });
await setFallbackFonts(["/a.ttf"]);
player.text.set("heading", "Hi"); // ✗ "headline"
player.text.set("headline", 1); // ✗ 'string'
player.text.get("Card/label"); // ✗
await createPlayer(canvas, { ...base, text: { caption: "Hi" } }); // ✗

// Events
player.events.on(MainEvent.Purchased, ({ properties }) => is<{ price: number; sku: string; isGift: boolean }>(properties));
player.events.onAny((event) => event.type === "openUrl" && is<[string, number]>([event.url, event.properties.page]));
player.events.onAny((event: PlayerEvent) => event.name === "Chime" && is<"audio">(event.type));
player.events.on("Bought", () => {}); // ✗ "Purchased"
player.events.on("Tapped", () => {}); // ✗
player.events.on("Purchased", (event) => is<string>(event.properties.price)); // ✗
player.events.on("Purchased", (event) => event.properties.cost); // ✗
player.events.on("Pinged", (event) => event.url); // ✗
badge.events.onAny(() => {}); // ✗ undefined

// A choice of artboards, of which Badge has no events and no machine
const either = await createPlayer(canvas, { ...base, artboard: canvas.hidden ? "Main" : "Badge" });
either.events?.on("Purchased", ({ properties }) => is<number>(properties.price));
either.onState((state) => is<typeof state>("level_low"));
is<PlayerEvent<"Main" | "Badge">["name"]>("Chime");
either.events.onAny(() => {}); // ✗ undefined
either.events?.on("Bought", () => {}); // ✗ "Purchased"
either.onState((state) => state === "windy"); // ✗

// View models
const { data } = player;
is<[number, string, boolean, number, MoodEnum, string]>([data.get("score"), data.get("title"), data.get("isActive"), data.get("accent"), data.get("mood"), data.get("blend")]);
data.set(DashboardProperty.OwnerAddressCity, "Porto");
data.set("mood", MoodEnum.VeryAngry);
data.set("accent", "#ff8800");
data.set("picture", await loadImage("/a.png"));
data.set("typeface", await loadFont(new Uint8Array()));
data.set("slot", "Star");
data.set("owner", player.createInstance(ViewModel.Person, "Guest"));
data.set("items", [...data.get("items"), player.createInstance("Item", null)]);
data.assign({ score: 1, owner: { address: { city: "Faro" } } });
data.fire("refresh");
data.on("owner/age", (age) => is<number>(age));
data.on("refresh", () => {});
is<Instance<"Address">>(data.get("owner").get("address"));
for (const item of data.get("items")) if (item.viewModel === "Item") is<"small" | "large">(item.get("size"));
player.globals.Theme.set("isDark", true);
await createPlayer(canvas, { ...base, instance: DashboardInstance.Empty, globals: { Theme: "Dark" }, data: { title: "Hi" } });
await createPlayer(canvas, { ...base, instance: data, globals: player.globals });
data.get("scor"); // ✗ "score"
data.get("owner/nam"); // ✗ "owner/name"
data.get("owner/"); // ✗
data.get("owners/name"); // ✗
data.get("score/name"); // ✗
data.get("picture"); // ✗
data.get(String(1)); // ✗
data.set("score", "1"); // ✗ 'number'
data.set("title", 1); // ✗ 'string'
data.set("isActive", 1); // ✗ 'boolean'
data.set("accent", "red"); // ✗
data.set("mood", "sad"); // ✗ "calm"
data.set("mood", "small"); // ✗
data.set("blend", 1); // ✗
data.set("owner/address/city", 1); // ✗ 'string'
data.set("refresh", undefined); // ✗
data.fire("score"); // ✗ "refresh"
data.set("items", [1]); // ✗
data.get("items").push(player.createInstance("Item")); // ✗
data.set("picture", await loadFont("/a.ttf")); // ✗
data.set("typeface", await loadImage("/a.png")); // ✗
data.set("slot", "Moon"); // ✗
data.set("owner", player.createInstance("Item")); // ✗ Instance<Schema, "Person">
data.assign({ owner: { nam: "x" } }); // ✗
data.assign({ owner: { age: "x" } }); // ✗
data.on("title", (title: number) => title); // ✗
player.createInstance("Thing"); // ✗ "Item"
player.createInstance("Item", "Guest"); // ✗ "Apple"
player.globals.Person.get("name"); // ✗
player.globals.Theme.set("isDark", 1); // ✗
badge.data.get("score"); // ✗
await createPlayer(canvas, { ...base, instance: "Guest" }); // ✗ "Empty"
await createPlayer(canvas, { ...base, globals: { Theme: "Dim" } }); // ✗
await createPlayer(canvas, { ...base, artboard: "Card", data: { score: 1 } }); // ✗

// Assets
const assets = { photo: "/a.png", Body: new Uint8Array(), Caption: new URL("a:b"), voice: null };
await createPlayer(canvas, { src: "/a.riv", assets: { ...assets, [ImageAsset.Banner]: new Blob() } });
await createPlayer(canvas, { src: "/a.riv" }); // ✗ assets
await createPlayer(canvas, { src: "/a.riv", assets: { photo: "/a.png", Body: null, Caption: null } }); // ✗ voice
await createPlayer(canvas, { src: "/a.riv", assets: { ...assets, foto: "/a.png" } }); // ✗ foto
await createPlayer(canvas, { src: "/a.riv", assets: { ...assets, photo: 1 } }); // ✗
`;

export const RECURSIVE = `
import { createPlayer } from "./generated/recursive/web.js";
declare const canvas: HTMLCanvasElement;
declare function is<Type>(value: Type): void;
const player = await createPlayer(canvas, { src: "/a.riv", data: { next: { next: { value: 1 } } } });
player.data.set("${"next/".repeat(30)}value", 1);
player.data.get("next")?.get("next")?.set("value", 1);
const clique = player.createInstance("Clique0", "Second");
clique.set("to3/to11/to0/to7/to7/to1/value", 1);
clique.set("to3/to5", player.createInstance("Clique5"));
is<number>(player.data.get("value"));
player.data.get("next").get("value"); // ✗ undefined
is<number>(player.data.get("next/value")); // ✗ undefined
player.data.get("next/next/valeu"); // ✗ "next/next/value"
clique.set("to3/to12/value", 1); // ✗
clique.set("to3/to5", clique); // ✗
player.createInstance("Node", null); // ✗
`;

/** Names the values of the input `level` of `everything()`. */
export const LEVELS =
  "## level\n\n| Value | Name |\n| - | - |\n| 1 | Low |\n| 2 | Medium |\n| 3 | High |\n";
