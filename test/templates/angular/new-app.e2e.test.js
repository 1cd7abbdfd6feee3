// An app from `ng new` with angular-eslint, which `init` alone sets up.
import { beforeAll, expect, it } from "vitest";
import { addDependency, init, scaffold } from "../../apps/scaffold.js";
import { KINDS } from "../../apps/kinds.js";
import { serveBuild } from "../../apps/serving.js";
import { complaints, describeTools } from "../components/site.js";
import { attempt, run } from "../../install/support.js";
import { visit } from "../../support/browser.js";

const appWith = (icon) => `import { Component, signal } from "@angular/core";
import { FirstIcon } from "../first-icon";
import { Icon } from "../omnifx/starter";
import { OmniIcon } from "../omnifx/starter/angular";

@Component({
  selector: "app-root",
  imports: [FirstIcon, OmniIcon],
  template: \`
    <app-first-icon />
    <button (click)="open.set(!open())">
      <omnifx-icon [icon]="open() ? ${icon} : Icon.Menu" color="Blue" (morphEnd)="shown.set($event)" />
    </button>
    <output>{{ shown() }}</output>
  \`,
})
export class App {
  protected readonly Icon = Icon;
  protected readonly open = signal(false);
  protected readonly shown = signal<Icon | undefined>(undefined);
}
`;

/** Clicks the button, and counts the pictures that its icon shows until the morph has ended. */
async function countPictures() {
  const child = document.querySelector("button omnifx-icon > *");
  const seen = new Set();
  document.querySelector("button").click();
  while (document.querySelector("output").textContent !== "3") {
    await new Promise(requestAnimationFrame);
    seen.add(child.toDataURL?.() ?? child.innerHTML);
  }
  return seen.size;
}

describeTools("angular", "A new Angular app", () => {
  let app, report;
  beforeAll(() => {
    app = scaffold("angular", KINDS.Angular.create);
    run(app, ".", "ng", "generate", "angular-eslint:ng-add", "--skip-install");
    addDependency(app, "@rive-app/canvas");
    report = init(app);
    app.write({ "src/first-icon.ts": report.snippet.code });
  });

  async function expectMorph(element) {
    app.write({ "src/app/app.ts": appWith("Icon.Close") });
    run(app, ".", "ng", "build", "--base-href", "/base/");
    const page = await visit(await serveBuild(app, KINDS.Angular.built));
    await page.locator("output", { hasText: "2" }).waitFor();
    if (element === "canvas") await page.waitForLoadState("networkidle");
    expect(await page.evaluate(countPictures)).toBeGreaterThan(10);
    const first = page.locator(`app-first-icon ${element}[data-icon=Home]`);
    expect(await first.boundingBox()).toMatchObject({ width: 48, height: 48 });
    expect(complaints(page)).toEqual([]);
  }

  it("gets a snippet that turns off no check, and passes its lint", () => {
    expect(report.snippet.target).toBe("angular");
    expect(report.snippet.code).not.toContain("SCHEMA");
    app.write({ "src/app/app.ts": appWith("Icon.Close") });
    expect(run(app, ".", "npm", "run", "lint")).toContain("All files pass linting");
  });

  it("does not build with a wrong icon", () => {
    app.write({ "src/app/app.ts": appWith("'Rocket'") });
    const { status, output } = attempt(app, ".", "ng", "build");
    expect(output).toMatch(/ERROR.*"Rocket".* is not assignable/);
    expect(status).toBe(1);
  });

  it("morphs an icon in a production build", () => expectMorph("canvas"));

  it("does so as SVG too, with no change to its code", async () => {
    run(app, ".", "omnifx-codegen", "init", "--renderer", "svg");
    await expectMorph("svg");
    expect(app.list(KINDS.Angular.built).filter((name) => /\.(riv|wasm)$/.test(name))).toEqual([]);
  });
});
