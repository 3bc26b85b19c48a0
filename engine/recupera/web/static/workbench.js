// What every page needs, served or static: links into folds, and a search where there is no server.
"use strict";
document.documentElement.classList.add("scripted");
const byId = (id) => document.getElementById(id);

// A link may lead into something that is folded.
function reveal(hash, block = "nearest") {
  const id = decodeURIComponent(hash.slice(1));
  const target = id && (byId(id) ?? document.querySelector(`[data-for~="${CSS.escape(id)}"]`));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.scrollIntoView({ block: target.matches("input, select, textarea") ? "center" : block });
  (target.querySelector(":scope > summary") ?? target).focus();
}
if (!document.querySelector("form#case")) reveal(location.hash, "start");
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  if (link) setTimeout(reveal, 0, link.hash);
  const language = target.closest(".languages a");
  if (language) Object.assign(language, { search: location.search, hash: location.hash });
});

// A graph that is wider than the window starts at its top node.
for (const frame of document.querySelectorAll(".graph .scroll")) frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;

// Search on a static site: an exact name, else an equation's number, else a number in a formula, else every word.
function filter(table, query) {
  const greek = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho sigma sigma tau upsilon phi chi psi omega".split(" ");
  const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/[α-ω]/g, (c) => greek[c.charCodeAt(0) - 945]);
  const rows = [...table.rows];
  const [, prefix, number] = folded(query).match(/^([^\d\s_.]*)\.?\s*0*(\d+)$/) ?? [];
  const tests = [
    (row) => row.dataset.name === query,
    (row) => Number(row.dataset.number || NaN) === Number(number) && ["equation", "vergelijking", "gleichung", "formule", "formel", folded(row.cells[0].textContent)].some((word) => word.startsWith(prefix)),
    (row) => row.dataset.numbers?.split(" ").some((text) => text && Number(text) === Number(query.replace(",", "."))),
    (row) => folded(query).split(/\s+/).every((word) => folded(`${row.textContent} ${row.dataset.words}`).includes(word)),
  ];
  const found = tests.map((test) => rows.filter(test)).find((some) => some.length) ?? [];
  for (const row of rows) row.hidden = !found.includes(row);
  byId("nothing-found").hidden = found.length > 0;
  byId("q").value = query;
}
const query = new URLSearchParams(location.search).get("q")?.trim();
if (document.querySelector("table#filtered") && query) filter(byId("filtered"), query);
