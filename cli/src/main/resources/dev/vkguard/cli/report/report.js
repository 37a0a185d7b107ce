// Shows the findings that match the filters. The address can set them too: report.html#vuid=...&file=...
const filters = ["file", "vuid", "search"].map((id) => document.getElementById(id));

function applyFilters() {
  const [file, vuid, search] = filters.map((filter) => filter.value);
  let shown = 0;
  for (const section of document.querySelectorAll("section")) {
    const wanted = !file || section.dataset.file === file;
    for (const item of section.querySelectorAll("[data-vuid]")) {
      const text = (section.dataset.file + " " + item.textContent).toLowerCase();
      item.hidden = !wanted || (vuid !== "" && item.dataset.vuid !== vuid) || !text.includes(search.toLowerCase());
    }
    const findings = section.querySelectorAll(".finding:not([hidden])").length;
    section.hidden = !wanted || (findings === 0 && (vuid !== "" || search !== ""));
    shown += findings;
  }
  document.getElementById("count").value = `${shown} of ${document.querySelectorAll(".finding").length} shown`;
}

function readAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  filters.forEach((filter) => (filter.value = wanted.get(filter.id) ?? ""));
  applyFilters();
}

for (const event of ["input", "change"]) {
  filters.forEach((filter) => filter.addEventListener(event, applyFilters));
}
addEventListener("hashchange", readAddress);
readAddress();
