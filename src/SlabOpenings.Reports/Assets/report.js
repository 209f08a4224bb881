"use strict";

const rows = [...document.querySelectorAll(".list tbody tr")];
const headings = [...document.querySelectorAll(".list th[data-sort]")];
const [search, verdict, floor, shown] = ["search", "verdict", "floor", "shown"].map(id => document.getElementById(id));
const collator = new Intl.Collator("en", { numeric: true });
const utilisations = ["utilisation", "remedied"];

function sortBy(heading) {
  const key = heading.dataset.sort;
  const isUtilisation = utilisations.includes(key);
  const current = heading.getAttribute("aria-sort");
  const descending = current ? current === "ascending" : isUtilisation;
  const compare = isUtilisation ? (a, b) => a - b : collator.compare;
  // Rows without a value stay last either way, and ties stay worst first.
  const sorted = rows.filter(row => key in row.dataset)
    .sort((a, b) => compare(a.dataset[key], b.dataset[key]) * (descending ? -1 : 1))
    .concat(rows.filter(row => !(key in row.dataset)));
  document.querySelector(".list tbody").append(...sorted);
  headings.forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  const fits = (choice, value) => choice.selectedIndex === 0 || choice.value === value;
  for (const row of rows) {
    const text = `${row.dataset.id} ${row.textContent}`.toLowerCase();
    row.hidden = !(fits(verdict, row.dataset.verdict) && fits(floor, row.dataset.floor) && words.every(word => text.includes(word)));
    document.getElementById(`opening-${row.dataset.number}`)?.classList.toggle("unlisted", row.hidden);
  }
  const count = rows.filter(row => !row.hidden).length;
  shown.value = count === rows.length ? "" : `Filtered: ${count} of ${rows.length} openings. Only their sheets are printed.`;
}

function printOnly(sheet) {
  const choose = chosen => {
    document.body.classList.toggle("one-sheet", chosen);
    sheet.classList.toggle("chosen", chosen);
  };
  choose(true);
  addEventListener("afterprint", () => choose(false), { once: true });
  print();
}

headings.forEach(heading => heading.addEventListener("click", () => sortBy(heading)));
document.querySelector(".filters")?.addEventListener("input", filter);
document.addEventListener("click", event => {
  if (event.target.matches("button.print")) printOnly(event.target.closest("article"));
});
// A browser may restore the filters when the page is loaded again.
if (rows.length > 0) addEventListener("pageshow", filter);
