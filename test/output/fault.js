// Preloaded into a run, to make its nth call of a file-system function fail as FAULT says.
import fs from "node:fs";

const [name, nth, outcome] = process.env.FAULT.split(" ");
const real = fs[name];
let calls = 0;

fs[name] = (path, ...rest) => {
  if (++calls !== Number(nth)) return real(path, ...rest);
  if (name === "writeFileSync") real(path, rest[0].slice(0, 10));
  if (outcome === "kill") process.kill(process.pid, "SIGKILL");
  throw Object.assign(new Error(outcome), { code: outcome });
};
