// The desk's two tabs. The one that is open survives a reload.
const list = document.querySelector(".desk-tabs");
const tabs = [...list.children];
const memory = `desk-tab ${location.pathname.split("/").at(-3)}`;
const panelOf = (tab) => tab.getAttribute("aria-controls");

export function openTab(name) {
  for (const tab of tabs) {
    const isOpen = panelOf(tab) === name;
    tab.setAttribute("aria-selected", isOpen);
    tab.tabIndex = isOpen ? 0 : -1;
    document.getElementById(panelOf(tab)).hidden = !isOpen;
  }
  sessionStorage.setItem(memory, name);
}

for (const tab of tabs) {
  tab.addEventListener("click", () => openTab(panelOf(tab)));
  tab.addEventListener("keydown", ({ key }) => {
    const other = tabs.find((one) => one !== tab);
    const to = { ArrowLeft: other, ArrowRight: other, Home: tabs[0], End: tabs.at(-1) }[key];
    to?.focus();
    to?.click();
  });
}
openTab(sessionStorage.getItem(memory) ?? list.dataset.first);
