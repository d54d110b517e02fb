document.getElementById("find").addEventListener("input", (event) => {
  const wanted = event.target.value.trim().toLowerCase();
  for (const row of document.querySelectorAll("[data-name]")) {
    row.hidden = !row.dataset.name.includes(wanted);
  }
});

for (const picker of document.querySelectorAll("figure select")) {
  picker.addEventListener("change", () => {
    const figure = picker.closest("figure");
    const { spec, rows } = JSON.parse(figure.querySelector("script").textContent);
    const chosen = { ...spec, data: { values: rows[picker.selectedIndex - 1] ?? [] } };
    vegaEmbed(figure.querySelector(".picked"), chosen, { actions: false, renderer: "svg" });
  });
}
