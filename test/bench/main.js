// `npm run bench`, or `npm run bench -- generator` or `browser` for one half.
import { benchBrowser } from "./browser.js";
import { benchGenerator } from "./generator.js";
import { machine } from "./measure.js";

const [only] = process.argv.slice(2);
console.log(machine());
if (only !== "browser") benchGenerator();
if (only !== "generator") await benchBrowser();
