import { describe, expect, it } from "vitest";
import { lint } from "./app.js";

describe("lint", () => {
  it("checks a Rive instance, its inputs, text and view models", () => {
    const { findings, unchecked } = lint({
      "src/main.js": `
        import { Rive } from "@rive-app/canvas";
        new Rive({ src: "/shop.riv", artboard: "Mian" }); // ✗ Mian
        new Rive({ src: "shop.riv", stateMachines: "CardMachine" }); // ✗ CardMachine
        new Rive({ src: "./shop.riv?v=2", stateMachines: ["Controls", "intro", "Contros"] }); // ✗ Contros
        new Rive({ src: "/shop.riv", animations: "Controls" }); // ✗ Controls
        const rive = new Rive({ src: "/shop.riv", stateMachines: "Controls", onLoad });
        function onLoad() {
          const inputs = rive.stateMachineInputs("Controls");
          inputs.find((each) => each.name === "levle"); // ✗ levle
          const level = inputs.find((each) => each.name === "level");
          level.fire(); // ✗ level
          inputs.find((each) => each.name === "isOn").value = true;
          rive.play("intro");
          rive.play("outro"); // ✗ outro
          rive.setTextRunValue("headline", "Hi");
          rive.setTextRunValue("header", "Hi"); // ✗ header
          rive.fireStateAtPath("isOpen", "Card"); // ✗ isOpen
          const data = rive.viewModelInstance;
          data.number("score");
          data.string("score"); // ✗ score
          data.viewModel("owner").string("address/town"); // ✗ address/town
          rive.viewModelByName("Item").instanceByName("Plum"); // ✗ Plum
        }`,
    });
    expect(unchecked).toEqual([]);
    const messages = findings.map(({ message }) => message);
    expect(messages[0]).toBe(
      'shop.riv has no artboard "Mian". Did you mean "Main"? It has "Main", "Card", "Button", "Badge", "Star".',
    );
    expect(messages[1]).toContain('It belongs to the artboard "Card".');
    expect(messages[3]).toContain("That is a state machine.");
  });

  it("follows hooks, constants, imports, wrapped options and props", () => {
    lint({
      "src/names.ts": `
        export const MACHINE = "Controls";
        export enum Input { Level = "level", Old = "amount" }
        export const BASE = Object.freeze({ src: "/shop.riv", autoplay: true });`,
      "src/App.tsx": `
        import Player, { useRive, useStateMachineInput as useInput } from "@rive-app/react-canvas";
        import other from "@/assets/other.riv?url";
        import { BASE, Input, MACHINE } from "./names";
        const useShop = (more) => useRive({ ...BASE, ...more });
        function Meter({ rive, input = "speed" }) {
          return useInput(rive, MACHINE, input); // ✗ pace
        }
        export function App() {
          const { rive } = useShop({ stateMachines: MACHINE });
          useInput(rive, MACHINE, Input.Level);
          useInput(rive, MACHINE, Input.Old); // ✗ amount
          useInput(rive, MACHINE, "level", true); // ✗ level
          const instance = useViewModelInstance(useViewModel(rive, { name: "Person" }), { rive });
          useViewModelInstanceString("name", instance);
          useViewModelInstanceNumber("years", instance); // ✗ years
          const own = <Player src={other} stateMachines="Controls" />; // ✗ Controls
          return [own, <Meter rive={rive} />, <Meter rive={rive} input="pace" />];
        }`,
    });
  });

  it("reads Vue, Svelte, HTML and classes", () => {
    lint({
      "src/A.vue": `<script setup>
        const player = ref(null);
        onMounted(() => (player.value = new Rive({ src: new URL("./assets/other.riv", import.meta.url).href })));
        player.value.play("Nothing"); // ✗ Nothing
        </script>`,
      "src/B.svelte": `<script>
        let player;
        onMount(() => { player = new Rive({ src: \`\${base}/shop.riv\` }); });
        player.stateMachineInputs("Control"); // ✗ Control
        </script>`,
      "index.html": `<script>
        new rive.Rive({ src: "shop.riv", artboard: "Cart" }); // ✗ Cart
        </script>`,
      "src/c.ts": `class Shop {
        private rive?: Rive;
        start() { this.rive = new Rive({ src: "assets/other.riv" }); }
        stop() { this.rive?.stop("Theirs"); } // ✗ Theirs
      }`,
    });
  });

  it("raises no alarm where it cannot be sure, and counts those names as unchecked", () => {
    const { unchecked } = lint({
      "src/main.jsx": `
        new Rive({ src: "https://example.com/shop.riv", artboard: "A" });
        new Rive({ src: "/absent.riv", artboard: "B" });
        new Rive({ src: "/shop.riv", artboard: choose(), stateMachines: "CardMachine" });
        new Rive({ src: "/shop.riv", stateMachines: "CardMachine", ...fromElsewhere });
        new Rive({ src: "/shop.riv", artboard: small ? "Card" : undefined, stateMachines: "Controls" });
        const options = { src: "/shop.riv", stateMachines: "CardMachine" };
        options.artboard = "Card";
        new Rive(options);
        const rive = new Rive({ src: "/shop.riv" });
        rive.load({ src: "/assets/other.riv" });
        rive.play("Its own");
        const Any = (props) => useRive(props);
        [<Any src="/shop.riv" stateMachines="Controls" />, <Any src="/assets/other.riv" stateMachines="Its own" />];
        const inputs = new Rive({ src: "/shop.riv" }).stateMachineInputs("Controls");
        inputs.find((each) => each.name === "old") ?? inputs.find((each) => each.name === "level");
        video.play("loudly");`,
    });
    expect(unchecked.map(({ line }) => line)).toEqual(expect.arrayContaining([2, 3, 4, 5, 12]));
  });

  it("prints places that an editor links, and checks only the paths given", () => {
    const { app } = lint({
      "src/a.js": 'new Rive({ src: "/shop.riv", artboard: "Starr" }); // ✗ Starr',
      "src/b.js": "",
    });
    expect(app.run("lint").stdout).toMatch(
      /^src\/a\.js:1:40: error: .*"Star"\?.*\n1 name is wrong, 0 right and 0 unchecked\.\n$/,
    );
    expect(app.run("lint", "src/b.js").status).toBe(0);
  });

  it("warns of a file that it cannot read", () => {
    const { warnings } = lint({
      "public/bad.riv": "",
      "a.js": 'new Rive({ src: "/bad.riv", artboard: "A" });',
    });
    expect(warnings).toMatchObject([
      { file: "public/bad.riv" },
      { cause: "No name was checked. public/bad.riv cannot be read (1 place)." },
    ]);
  });
});
