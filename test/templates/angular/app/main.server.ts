import {
  bootstrapApplication,
  provideClientHydration,
  type BootstrapContext,
} from "@angular/platform-browser";
import { provideServerRendering } from "@angular/ssr";
import { defaults, Page } from "./page";

const providers = [provideServerRendering(), provideClientHydration(), defaults];

export default (context: BootstrapContext) => bootstrapApplication(Page, { providers }, context);
