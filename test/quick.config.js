// `npm run test:quick`: the generator's own logic, without browsers, compilers or installers.
import { defineConfig } from "vitest/config";
import all from "../vitest.config.js";

const FOLDERS = "cli,config,diff,find,inspect,lint,model,naming,riv,samples,watch";
const FILES = [
  "controller/calls",
  "init/{edits,native}",
  "native/{projects,scenarios}",
  "output/templates",
  "pictures/svg",
  "project/{generated,layers}",
  "versions/warnings",
];

export default defineConfig({
  test: {
    ...all.test,
    include: [`test/{${FOLDERS}}/*.test.js`, ...FILES.map((name) => `test/${name}.test.js`)],
    // These suites mostly wait for child processes, so each core can take one.
    maxWorkers: "100%",
  },
});
