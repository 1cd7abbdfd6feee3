// After `init` alone, icons and players work in each kind of app, under a base path.
import { beforeAll, describe, it } from "vitest";
import { describeTools } from "../templates/components/site.js";
import { run } from "../install/support.js";
import { KINDS } from "./kinds.js";
import { expectWorking } from "./page.js";
import { addDependency, init, installWithPnpm, scaffold } from "./scaffold.js";
import { serveBuild, startServer } from "./serving.js";

for (const [name, kind] of Object.entries(KINDS).filter(([, { page }]) => page)) {
  describeTools(kind.tools, name, () => {
    describe.each(["npm", "pnpm"])("with Rive from %s", (installer) => {
      let app;
      beforeAll(() => {
        app = scaffold(kind.tools, kind.create);
        // A React package is the hard case: under pnpm, the app cannot import its WebAssembly.
        const isReact = installer === "pnpm" && /React|Next/.test(name);
        const rive = isReact ? "@rive-app/react-canvas" : "@rive-app/canvas";
        addDependency(app, rive);
        if (installer === "pnpm") installWithPnpm(app, `${rive}@${isReact ? "4.23.4" : "2.40.1"}`);
        for (const command of kind.prepare ?? []) run(app, ".", ...command);
        kind.page(app, init(app).snippet.code);
      });

      it("works in development", async () => expectWorking(await startServer(app, kind.dev)));

      it("works in a production build", async () => {
        run(app, ".", ...kind.build);
        await expectWorking(
          await (kind.start ? startServer(app, kind.start) : serveBuild(app, kind.built)),
        );
      });
    });
  });
}
