// What a React Native app must do before generated code can run. Expo apps keep no native folders.
import type { SnippetContext } from "../snippet.js";

export const CLASSIC = "rive-react-native";

const INIT = "npx omnifx-codegen init";

const EXPO = {
  svg: ["The icons run in Expo Go, in a development build and on the web."],
  rive: [
    'Let Metro load the file: run "npx expo customize metro.config.js", and before its export add: config.resolver.assetExts.push("riv");',
    'Expo Go cannot load Rive, so make a development build: "npx expo run:ios" or "npx expo run:android".',
    'Rive\'s package does not run on the web. Import the component only from a *.native.tsx file that has a web version beside it, or pass --platform to "expo export".',
  ],
};

const REBUILD = 'After installing the packages, run "npx pod-install" and build the app again.';
const BARE = {
  svg: [REBUILD],
  rive: [
    'Let Metro load the file: in the config of metro.config.js, add: resolver: { assetExts: [...getDefaultConfig(__dirname).resolver.assetExts, "riv"] }',
    REBUILD,
  ],
};

export function stepsFor(context: SnippetContext): string[] {
  const { options, packages } = context;
  const app = packages.has("expo") ? EXPO : BARE;
  return options.renderer === "svg" ? app.svg : [...inputSteps(context), ...app.rive];
}

/** The default backend of `@rive-app/react-native` throws on inputs. */
function inputSteps({ model, options, packages }: SnippetContext): string[] {
  if (options.reactNativeRuntime === CLASSIC || model.pack?.viewModel) return [];
  const cause = "@rive-app/react-native has no state machine inputs";
  if (model.pack && !model.pack.artboards) {
    const expoGo = packages.has("expo") ? ", and is the only way that runs in Expo Go" : "";
    return [
      `The icon does not work yet, because ${cause}. Choose one of two ways, and follow the steps that it prints.`,
      `Recommended: "${INIT} --renderer svg" draws with react-native-svg. It needs no Rive and no change to Metro${expoGo}.`,
      `To keep Rive: "${INIT} --convert-inputs" makes a copy of the pack that it can play. Only that way needs Rive's packages and the steps below.`,
    ];
  }
  const machines = model.artboards.flatMap(({ stateMachines }) => stateMachines);
  return machines.some(({ inputs, twin }) => inputs.length > 0 && !twin)
    ? [
        `${cause}. To use this file's inputs, convert them to a view model: ${INIT} --convert-inputs`,
      ]
    : [];
}
