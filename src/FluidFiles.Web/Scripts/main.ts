import { byId } from "./dom.js";
import { createEditor } from "./editor/create-editor.js";
import { showMeanings } from "./editor/meanings.js";
import { FileBar } from "./file-bar.js";
import { Library } from "./library/library.js";
import { Notice } from "./notice.js";
import { connectTabs } from "./tabs.js";
import { CalculateView } from "./views/calculate-view.js";
import { CheckView } from "./views/check-view.js";
import { CompareView } from "./views/compare-view.js";
import { ConvertView } from "./views/convert-view.js";
import { PlotView } from "./views/plot-view.js";
import { errorText } from "./wording.js";
import { Workspace } from "./workspace.js";

async function start(): Promise<void> {
  // The library starts in its worker while the editor loads here.
  const checker = new Library();
  const listing = checker.run("list", null);
  const workspace = new Workspace(await createEditor(byId("editor")), checker);
  const check = new CheckView(workspace);
  const fileBar = new FileBar(workspace, check);
  showMeanings(workspace);

  const choices = await listing;
  fileBar.offer(choices);
  const tools = [
    new ConvertView(workspace, choices),
    new CalculateView(workspace, choices),
    new PlotView(workspace, choices),
    new CompareView(workspace, choices),
  ];
  connectTabs(() => tools.forEach((tool) => tool.update()));
  document.querySelectorAll<HTMLButtonElement>("[data-needs-library]").forEach((control) => (control.disabled = false));
  document.body.dataset["state"] = "ready";
  performance.mark("ready");
}

start().catch((error: unknown) => new Notice().show("error", errorText(error)));
