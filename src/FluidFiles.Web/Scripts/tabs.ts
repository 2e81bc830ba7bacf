import { byId } from "./dom.js";

/** Makes the tab list work by pointer and by keyboard, and calls back each time that a panel is shown. */
export function connectTabs(onShown: () => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  const select = (chosen: HTMLElement) => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(panelOf(tab)).hidden = tab !== chosen;
    }

    onShown();
  };
  tabs.forEach((tab, index) => {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 };
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const position = targets[event.key];
      const target = position === undefined ? undefined : tabs.at(position);
      if (target) {
        event.preventDefault();
        target.focus();
        select(target);
      }
    });
  });
}

function panelOf(tab: HTMLElement): string {
  return tab.getAttribute("aria-controls") ?? "";
}
