import { mkdirSync, writeFileSync } from "node:fs";
import { ownPath } from "../../generator/base/own-package.js";
import { buildNaming, buildPack, PACKS, type PackName } from "./pack.js";

for (const pack of Object.keys(PACKS) as PackName[]) {
  const bytes = buildPack({ pack });
  mkdirSync(ownPath("packs", pack), { recursive: true });
  writeFileSync(ownPath("packs", pack, `omnifx_${pack}.riv`), bytes);
  writeFileSync(ownPath("packs", pack, "NAMING.md"), buildNaming({ pack }));
  console.log(`packs/${pack}: ${bytes.length} bytes`);
}
