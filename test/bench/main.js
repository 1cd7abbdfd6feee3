// `npm run bench`, or `npm run bench -- NAME` for one of these.
import { benchBrowser } from "./browser.js";
import { benchFirstIcon } from "./first-icon.js";
import { benchGenerator } from "./generator.js";
import { benchLint } from "./lint.js";
import { machine } from "./measure.js";
import { benchSvg } from "./svg.js";

const BENCHMARKS = {
  generator: benchGenerator,
  lint: benchLint,
  "first-icon": benchFirstIcon,
  browser: benchBrowser,
  svg: benchSvg,
};

const [only] = process.argv.slice(2);
console.log(machine());
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (only === undefined || only === name) await run();
}
