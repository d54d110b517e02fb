document.getElementById("find").addEventListener("input", (event) => {
  const wanted = event.target.value.trim().toLowerCase();
  for (const row of document.querySelectorAll("[data-name]")) {
    row.hidden = !row.dataset.name.includes(wanted);
  }
  for (const box of boxes) tellOfHiddenRows(box);
});

// A box that scrolls looks whole when its last row on show ends at its edge.
const boxes = document.querySelectorAll(".scroll");

function tellOfHiddenRows(box) {
  const rows = [...box.querySelectorAll("tbody tr:not([hidden])")];
  box.nextElementSibling.hidden = box.scrollHeight <= box.clientHeight + 1;
  box.nextElementSibling.textContent = `More rows below. Show all ${rows.length.toLocaleString("en")}`;
}

const watcher = new ResizeObserver((changes) => changes.forEach((change) => tellOfHiddenRows(change.target)));
for (const box of boxes) {
  const button = Object.assign(document.createElement("button"), { className: "more", hidden: true });
  button.addEventListener("click", () => box.classList.add("whole"));
  box.after(button);
  watcher.observe(box);
}

for (const picker of document.querySelectorAll("figure select")) {
  picker.addEventListener("change", () => {
    const figure = picker.closest("figure");
    const { spec, rows } = JSON.parse(figure.querySelector("script").textContent);
    const chosen = { ...spec, data: { values: rows[picker.selectedIndex - 1] ?? [] } };
    vegaEmbed(figure.querySelector(".picked"), chosen, { actions: false, renderer: "svg" });
  });
}

function compare(a, b, direction) {
  // Empty cells go last either way.
  if (a === "" || b === "") return (a === "") - (b === "");
  return direction * (isNaN(a - b) ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
}

for (const heading of document.querySelectorAll(".sortable th")) {
  heading.addEventListener("click", () => {
    const table = heading.closest("table");
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    const key = (row) => row.cells[heading.cellIndex].dataset.sort ?? row.cells[heading.cellIndex].textContent;
    table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => compare(key(a), key(b), direction)));
  });
}

const pages = new Map([...document.querySelectorAll("template")].map((page) => [page.dataset.unit, page]));
let charts;

function showPage() {
  const unit = location.hash.startsWith("#unit=") ? decodeURIComponent(location.hash.slice(6)) : null;
  const [overview, page] = [document.querySelector("main"), document.getElementById("page")];
  const wasOnUnit = overview.hidden;
  overview.hidden = pages.has(unit);
  page.hidden = !pages.has(unit);
  if (page.hidden) {
    if (wasOnUnit) document.getElementById(location.hash.slice(1))?.scrollIntoView();
    return;
  }
  page.replaceChildren(pages.get(unit).content.cloneNode(true));
  scrollTo(0, 0);
  charts ??= JSON.parse(document.getElementById("charts").textContent);
  for (const place of page.querySelectorAll("[data-chart]")) {
    const { spec, columns, rows } = charts[place.dataset.chart];
    const values = rows[unit].map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));
    vegaEmbed(place, { ...spec, data: { values } }, { actions: false, renderer: "svg" });
  }
}

addEventListener("hashchange", showPage);
showPage();
