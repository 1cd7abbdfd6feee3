// Preloaded into a run, to make calls of a file-system function fail as FAULT says. With
// `renameSync 3-5 EPERM`, the third to the fifth call fail.
import fs from "node:fs";

const [name, which, outcome] = process.env.FAULT.split(" ");
const [first, last = first] = which.split("-").map(Number);
const real = fs[name];
let calls = 0;

fs[name] = (path, ...rest) => {
  calls++;
  if (calls < first || calls > last) return real(path, ...rest);
  if (name === "writeFileSync") real(path, rest[0].slice(0, 10));
  if (outcome === "kill") process.kill(process.pid, "SIGKILL");
  throw Object.assign(new Error(outcome), { code: outcome });
};
