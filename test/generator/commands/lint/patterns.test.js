import { expect, it } from "vitest";
import { everything } from "../../../fixtures/index.js";
import { lint } from "./app.js";

it("checks rive-react-native", () => {
  const { unchecked } = lint({
    "android/app/src/main/res/raw/store.riv": everything(),
    "assets.d.ts": 'declare module "*.riv" { const asset: number; export default asset; }',
    "App.tsx": `
      import Rive, { useRive, useRiveEnum, useRiveNumber } from "rive-react-native";
      import other from "./src/assets/other.riv";
      <Rive resourceName="store" artboardName="Mian" />; // ✗ Mian
      <Rive resourceName="stroe" />; // ✗ stroe
      <Rive source={require("./public/shop.riv")} animationName="Controls" />; // ✗ Controls
      <Rive source={{ uri: "store" }} artboardName="Card" stateMachineName="Controls" />; // ✗ Controls
      function WithRef() {
        const ref = useRef(null);
        ref.current?.setInputState("Controls", "isOn", true);
        ref.current?.setInputState("Controls", "level", true); // ✗ level
        ref.current?.fireState("Control", "ping"); // ✗ Control
        ref.current?.fireState("Controls", "pign"); // ✗ pign
        ref.current?.getNumberState("sped"); // ✗ sped
        ref.current?.setInputStateAtPath("secret", 3, "Card") // Not exposed, so it is unchecked.
        ref.current?.setInputStateAtPath("isOepn", true, "Card"); // ✗ isOepn
        ref.current?.setEnum("mood", "hapy"); // ✗ hapy
        return <Rive ref={ref} resourceName="store" />;
      }
      function WithHook() {
        const [setRef, view] = useRive();
        useRiveNumber(view, "scroe"); // ✗ scroe
        const [, choose] = useRiveEnum(view, "mood");
        choose("clam"); // ✗ clam
        return <Rive ref={setRef} resourceName="store" />;
      }
      const Wrapper = forwardRef(({ source, ...rest }, ref) => <Rive ref={ref} {...rest} source={source} />);
      function Both() {
        const [one, two] = [useRef(), useRef()];
        one.current.play("Its own");
        two.current.play("Its own"); // ✗ Its own
        return [<Wrapper ref={one} source={other} />, <Wrapper ref={two} source={{ uri: "store" }} />];
      }`,
  });
  expect(unchecked.map(({ name }) => name)).toEqual(["ping", "secret"]);
});

it("checks @rive-app/react-native", () => {
  const { unchecked } = lint({
    "App.tsx": `
      import { RiveView, RiveFileFactory, useRive, useRiveFile, useRiveEnum, useViewModelInstance } from "@rive-app/react-native";
      function View({ file }) {
        const { riveViewRef, riveRef, setHybridRef } = useRive();
        riveViewRef?.setBooleanInputValue("isOn", true);
        riveViewRef?.setNumberInputValue("isOn", 2); // ✗ isOn
        riveRef.current?.triggerInput("pign"); // ✗ pign
        riveViewRef?.setTextRunValue("caption", "Hi", "Card");
        const { instance } = useViewModelInstance(file, { instanceName: "Emtpy" }); // ✗ Emtpy
        useViewModelInstance(file, { viewModelName: "Preson" }); // ✗ Preson
        const { setValue } = useRiveEnum("mood", instance);
        setValue("sad"); // ✗ sad
        instance.numberProperty("title"); // ✗ title
        return <RiveView file={file} hybridRef={setHybridRef} stateMachineName="Contrlos" />; // ✗ Contrlos
      }
      const App = () => <View file={useRiveFile(require("./public/shop.riv")).riveFile} />;
      const loaded = await RiveFileFactory.fromResource("other");
      <RiveView file={loaded} artboardName="Main" />; // ✗ Main
      useRiveFile("shpo"); // ✗ shpo`,
  });
  expect(unchecked).toEqual([]);
});

it("checks each caller of a wrapper against that caller's file", () => {
  const { findings, app } = lint({
    "src/Setup.vue": `<script setup lang="ts">
      const props = withDefaults(defineProps<Props>(), { machine: "Controls" });
      new Rive({ src: props.src, artboard: props.artboard }); // ✗ Mian ✗ Main ✗ Crad
      new Rive({ src: props.src, stateMachines: props.machine }); // ✗ Its onw
      </script>`,
    "src/components/base/Options.vue": `<script>
      export default {
        props: { name: String, stateMachine: { type: String, default: "Contrls" } },
        computed: { url() { return "/" + this.name + ".riv"; } },
        mounted() { new Rive({ src: this.url, stateMachines: this.stateMachine }); }, // ✗ Contrls ✗ Nope
      };
      </script>`,
    "src/Mixed.vue": `<script>
      export default defineComponent({ props: ["artboard"], setup(props) {
        new Rive({ src: "/shop.riv", artboard: props.artboard }); // ✗ Strr
      } });
      </script>`,
    "src/Page.vue": `<template>
      <Setup src="/shop.riv" artboard="Mian" />
      <Setup src="/assets/other.riv" artboard="Main" machine="Its onw" />
      <Setup :src="remote" artboard="Any" />
      <setup-player v-for="{ board } in rows" src="/shop.riv" :artboard="board" />
      <List v-slot="{ chosen }"><Setup src="/shop.riv" :artboard="chosen" /></List>
      <Mixed :artboard="star" />
      </template>
      <script setup>
      import { Setup, Setup as SetupPlayer } from "./all";
      import Mixed from "./Mixed.vue";
      const rows = [{ board: "Card" }, { board: "Crad" }], chosen = "Shadowed", star = ref("Strr");
      </script>`,
    "src/all.ts": 'export { default as Setup } from "./Setup.vue";',
    "src/Nuxt.vue": `<template><BaseOptions name="shop" /><base-options name="shop" state-machine="Nope" /></template>`,
    "src/Old.svelte": `<script>
      export let src, artboard = "Main";
      new Rive({ src, artboard }); // ✗ Badeg ✗ Sart
      </script>`,
    "src/Runes.svelte": `<script lang="ts">
      let { name, ...rest }: Props = $props();
      new Rive({ src: \`/\${name}.riv\`, ...rest }); // ✗ Buton
      </script>`,
    "src/Page.svelte": `<script>
      import Old from "./Old.svelte";
      import Runes from "./Runes.svelte";
      const boards = ["Star", "Sart"], file = "shop";
      </script>
      <Old title={\`\${who}'s }\`} src="/{file}.riv" artboard="Badeg" />
      <ul>{#each boards as artboard, at (at)}<li><Old src="/shop.riv" {artboard} />{/each}</ul>
      <Runes name="shop" {...{ artboard: "Buton" }} />
      <Runes name="sohp" /> <!-- ✗ /sohp.riv -->`,
    "src/Player.jsx": `export default function Player({ board }) {
      return useRive({ src: "/shop.riv", artboard: board }); // ✗ Lazy
    }`,
    "src/Next.jsx": `const Late = dynamic(() => import("./Player")); <Late board="Lazy" />;`,
  });
  expect(findings.find(({ name }) => name === "Mian").written).toMatchObject({
    file: "src/Page.vue",
    line: 2,
  });
  expect(app.run("lint", "src/Page.svelte").stdout).toMatch(/^4 names are wrong/m);
});

it("reads Astro, where each script has a scope of its own", () => {
  lint({
    "src/Player.jsx": `export const Player = (props) => useRive(props); // ✗ Crad ✗ Strar ✗ Bdage`,
    "src/index.astro": `---
      import { Player } from "./Player";
      const src = "/shop.riv", boards = ["Card", "Crad"];
      ---
      {boards.map((artboard) => <Player {...{ src, artboard }}>It's {artboard}</Player>)}
      <Player client:load src={src} artboard="Strar" />
      {isOn && <p><!-- Not JSX. --><br><Player {src} artboard="Bdage" /></p>}
      <style>p { color: red }</style>
      <script>
        const src = "/assets/other.riv";
        new Rive({ src, artboard: "Main" }); // ✗ Main
      </script>
      <script is:inline define:vars={{ a: b > 1 }}>
        const src = "/shop.riv";
        new rive.Rive({ src, artboard: "Other" }); // ✗ Other
      </script>`,
  });
});

it("checks ng-rive's templates, with the members of their components", () => {
  const { unchecked } = lint({
    "src/tabs.html": `
      <canvas riv="shop" artboard="Mian"></canvas> <!-- ✗ Mian -->
      <canvas riv="shpo"></canvas> <!-- ✗ shpo -->
      <canvas *ngFor="let tab of tabs; trackBy: id" riv="shop" [artboard]="tab.artboard">
        <riv-state-machine [name]="tab.machine" play> <!-- ✗ CardMachine -->
          <riv-input name="isOn" [value]="on | async"></riv-input>
          <riv-input name="isOff"></riv-input> <!-- ✗ isOff -->
        </riv-state-machine>
      </canvas>
      @for (name of names; track name) { <app-row [name]="name" /> }`,
    "src/tabs.ts": `
      @Component({ selector: "app-tabs", templateUrl: "tabs.html" })
      export class Tabs {
        protected tabs = [{ artboard: "Main", machine: "Controls" }, { artboard: "Main", machine: "CardMachine" }, { artboard: "Card", machine: "CardMachine" }];
        names = ["intro", "outro"];
      }`,
    "src/row.ts": `
      @Component({ selector: "app-row", template: \`
        <canvas riv="shop"><riv-player [name]="name" /></canvas> <!-- ✗ outro -->
      \` })
      export class Row { @Input() name!: string; }`,
  });
  expect(unchecked).toEqual([]);
});

it("checks enum values, names in loops, tables and paths", () => {
  const { findings, unchecked } = lint({
    "packages/core/copied.riv": everything(),
    "public/motion/hero.riv": everything(),
    "src/main.jsx": `
      const rive = new Rive({ src: "/core/copied.riv" });
      const mood = rive.viewModelInstance.enum("mood");
      mood.value = "calm";
      mood.value = "clam"; // ✗ clam
      if (mood.value === "angry") stop(); // ✗ angry
      useViewModelInstanceEnum("mood", rive.viewModelInstance).setValue("hapy"); // ✗ hapy
      const inputs = rive.stateMachineInputs("Controls");
      inputs.forEach((input) => { if (input.name === "isON") use(input); }); // ✗ isON
      for (const { name } of inputs) switch (name) { case "ping": case "pong": } // ✗ pong
      const TABS = [{ board: "Card", machine: "CardMachine" }, { board: "Main", machine: "CardMachine" }, { board: "Gone" }];
      TABS.map((tab) => useRive({ src: "/shop.riv", artboard: tab.board, stateMachines: tab.machine })); // ✗ Gone ✗ CardMachine
      new Rive({ src: "/sohp.riv" }); // ✗ /sohp.riv
      new Rive({ src: "/motoin/hero.riv" }); // ✗ /motoin/hero.riv
      new Rive({ src: new URL("./assets/Other.riv", import.meta.url) }); // ✗ ./assets/Other.riv
      new Rive({ buffer: await (await fetch("/shop.riv")).arrayBuffer(), artboard: "Mian" }); // ✗ Mian
      const [animation, setAnimation] = useState("intro");
      setAnimation("intor");
      rive.play(animation); // ✗ intor`,
  });
  expect(unchecked).toEqual([]);
  expect(
    findings.filter(({ kind }) => kind === "file").map(({ suggestion }) => suggestion),
  ).toEqual(["/shop.riv", "/motion/hero.riv", "./assets/other.riv"]);
});

it("raises no alarm for code that is right", () => {
  const { passed } = lint({
    "public/level1.riv": everything(),
    "src/main.jsx": `
      const rive = new Rive({ src: "/shop.riv", stateMachines: "intro" });
      new Rive({ src: "/level2.riv" });
      const inputs = rive.stateMachineInputs("Controls");
      const find = (name) => inputs.find((input) => input.name === name);
      function byType() { const i = find("isOn"); if (i.type === 58) i.fire(); else i.value = true; }
      function byMethod() { const i = find("isOn"); i.fire?.(); }
      function byKind(name, isTrigger) { const i = find(name); if (isTrigger) i.fire(); else i.value = true; }
      byKind("ping", true), byKind("isOn", false);
      find("ping").fire(), (find("level").value = 5);
      find("isOn").value = 0;
      find("isOn").value = 1;
      useStateMachineInput(rive, "Controls", "isOn", 1);
      inputs.forEach((i) => { if (i.name === "IsOn" || i.name === "isOn") use(i); });
      inputs.some((i) => i.name === "hover");
      const boardOf = (name) => { if (name === "Main") return name; return \`B\${name}\`; };
      [boardOf("Main"), boardOf("adge")].map((artboard) => new Rive({ src: "/shop.riv", artboard }));
      function play(what) { if (what === "none") return; rive.play(what); }
      play("none");
      const ROWS = [{ kind: "rive", board: "Card" }, { kind: "image", board: "photo" }];
      ROWS.map((row) => row.kind === "rive" && useRive({ src: "/shop.riv", artboard: row.board }));
      function Media({ type, id }) { if (type === "rive") return useRive({ src: "/shop.riv", artboard: id }); }
      <Media type="video" id="trailer" />;
      let animation = "in"; animation += "tro"; rive.play(animation);
      const web = useRive({ src: "/shop.riv" });
      <canvas ref={web.setCanvasRef} />;
      useStateMachineInput(web.rive, "Controls", "speed");`,
    "src/options.js": `export const options = { src: "/shop.riv", stateMachines: "CardMachine" };`,
    "src/card.js": `import { options } from "./options"; options.artboard = "Card";`,
    "src/play.js": `import { options } from "./options"; new Rive(options);`,
  });
  expect(passed).toBeGreaterThan(12);
});

it("follows values through files that do not mention Rive", () => {
  lint({
    "src/player.js": `
      import { names } from "./barrel";
      import { greet } from "./greet";
      export const player = new Rive({ src: "/shop.riv", artboard: names.board });
      player.play(names.animation); // ✗ outro
      greet(player.viewModelInstance);`,
    "src/barrel.js": 'export * from "./unrelated"; export * from "./inner";',
    "src/inner.js": 'export { all as names } from "./names";',
    "src/names.js":
      'import { LAST } from "./last"; export const all = { board: "Main", animation: LAST };',
    "src/last.js": 'export const LAST = "outro";',
    "src/greet.js": 'export const greet = (data) => data.string("titel"); // ✗ titel',
    "src/button.js": 'import { player } from "./player"; player.stop("Nothing"); // ✗ Nothing',
  });
});
