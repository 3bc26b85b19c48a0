// The pages are rendered by the server. This keeps them fresh, and searches where there is no server.
"use strict";
document.documentElement.classList.add("scripted");
const byId = (id) => document.getElementById(id);
const form = document.querySelector("form#case");

// A link may lead into something that is folded.
function reveal(hash) {
  const target = hash && byId(decodeURIComponent(hash.slice(1)));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.scrollIntoView({ block: "nearest" });
  (target.querySelector(":scope > summary") ?? target).focus();
}
if (document.querySelector("details:target")) reveal(location.hash);
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  if (link) setTimeout(reveal, 0, link.hash);
  const language = target.closest(".languages a");
  if (language) Object.assign(language, { search: location.search, hash: location.hash });
});

// A graph that is wider than the window starts at its top node.
for (const frame of document.querySelectorAll(".graph .scroll")) frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;

// The way back to the calculator leads to the answers that were left there.
const left = byId("to-calculator") && sessionStorage.getItem("answers");
if (left && !form) byId("to-calculator").search = left;

// What was typed a moment ago is not in the address yet.
function reload() {
  const address = form && `${form.getAttribute("action")}?${typed()}`;
  if (address && byId("outcome").ariaBusy && address.length < 60000) history.replaceState(null, "", address);
  location.reload();
}

// Follow the rule files.
async function watch() {
  let shown = null;
  for (;;) {
    try {
      const state = document.hidden ? null : await (await fetch(document.body.dataset.state)).json();
      if (state && state.stamp !== document.body.dataset.stamp) return reload();
      if (state && state.faults !== shown) byId("faults").innerHTML = shown = state.faults;
      if (state && !byId("offline").hidden && form) update();
      if (state) byId("offline").hidden = true;
    } catch {
      byId("offline").hidden = false;
    }
    await new Promise((resume) => setTimeout(resume, 700));
  }
}
if (document.body.dataset.state) watch();

// Search on a static site: an exact name, else a printed number, else every word.
function filter(table, query) {
  const greek = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho sigma sigma tau upsilon phi chi psi omega".split(" ");
  const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/[α-ω]/g, (c) => greek[c.charCodeAt(0) - 945]);
  const rows = [...table.rows];
  const [, prefix, number] = folded(query).match(/^([^\d\s_.]*)\.?\s*0*(\d+)$/) ?? [];
  const tests = [
    (row) => row.dataset.name === query,
    (row) => Number(row.dataset.number || NaN) === Number(number) && ["eq", folded(row.cells[0].textContent)].some((word) => word.startsWith(prefix)),
    (row) => folded(query).split(/\s+/).every((word) => folded(`${row.textContent} ${row.dataset.words}`).includes(word)),
  ];
  const found = tests.map((test) => rows.filter(test)).find((some) => some.length) ?? [];
  for (const row of rows) row.hidden = !found.includes(row);
  byId("nothing-found").hidden = found.length > 0;
  byId("q").value = query;
}
const query = new URLSearchParams(location.search).get("q")?.trim();
if (document.querySelector("table#filtered") && query) filter(byId("filtered"), query);

// Bring the rows of the form in line with the server's, but never touch what is being typed.
function merge(old, fresh) {
  const keys = new Set([...fresh.children].map((row) => row.dataset.key));
  const rows = new Map();
  for (const row of [...old.children]) {
    if (keys.has(row.dataset.key)) rows.set(row.dataset.key, row);
    else if (!row.contains(document.activeElement) || row.matches("[data-rows]")) row.remove();
  }
  const wanted = [...fresh.children].map((row) => (rows.has(row.dataset.key) ? refresh(rows.get(row.dataset.key), row) : row));
  // Moving the row that has the focus would take the focus away, so the others move around it.
  const anchor = wanted.findIndex((row) => row.contains(document.activeElement));
  if (wanted.every((row, index) => row === old.children[index])) return;
  if (anchor < 0) return old.prepend(...wanted);
  const top = wanted[anchor].getBoundingClientRect().top;
  wanted[anchor].before(...wanted.slice(0, anchor));
  wanted[anchor].after(...wanted.slice(anchor + 1));
  old.scrollBy(0, wanted[anchor].getBoundingClientRect().top - top);
}

function refresh(row, fresh) {
  if (row.matches("[data-rows]")) {
    merge(row, fresh);
    return row;
  }
  const parts = fresh.querySelectorAll("[data-fresh]");
  row.querySelectorAll("[data-fresh]").forEach((part, index) => {
    if (part.innerHTML !== parts[index].innerHTML) part.innerHTML = parts[index].innerHTML;
  });
  row.querySelector("[aria-invalid]")?.setAttribute("aria-invalid", fresh.querySelector("[aria-invalid]").getAttribute("aria-invalid"));
  return row;
}

function typed() {
  return new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === "string"));
}

let latest = 0;
let timer;
async function update() {
  clearTimeout(timer);
  const turn = ++latest;
  const added = byId("add")?.value;
  const body = typed();
  if (added) byId("add").value = "";
  const text = await fetch(form.getAttribute("action"), { method: "POST", body }).then((response) => response.text(), () => null);
  if (turn !== latest || text === null) return;
  const page = new DOMParser().parseFromString(text, "text/html");
  if (!page.getElementById("outcome")) return;
  merge(byId("questions"), page.getElementById("questions"));
  const outcome = page.getElementById("outcome");
  for (const fold of outcome.querySelectorAll("details[id]")) {
    const before = byId(fold.id);
    if (before && before.dataset.state === fold.dataset.state) fold.open = before.open;
  }
  const focused = document.activeElement.closest("#outcome [id]") && document.activeElement;
  byId("outcome").replaceWith(outcome);
  const successor = focused && (byId(focused.id) ?? byId(focused.closest("[id]").id)?.querySelector("summary"));
  successor?.focus({ preventScroll: true });
  if (successor && focused.matches("input")) successor.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  if (added) reveal(`#q.${added}`);
  settle(page.getElementById("case").dataset.address);
}

// The address holds the answers, so that reloading, going back and bookmarks keep them.
function settle(address) {
  history.replaceState(null, "", address);
  byId("to-calculator").search = location.search;
  sessionStorage.setItem("answers", /[?&](q\.|kept=)/.test(location.search) ? location.search : "");
  const figure = document.querySelector("#summary .figure");
  byId("spoken").textContent = figure ? `${figure.previousElementSibling.textContent}: ${figure.lastElementChild.textContent}` : "";
  byId("peek").innerHTML = figure?.querySelector(".amount") ? figure.innerHTML : "";
}

function send(action) {
  form.requestSubmit(form.querySelector(`button[value="${action}"]`));
}

if (form) {
  settle(form.dataset.address);
  form.addEventListener("input", ({ target }) => {
    if (target.dataset.sends && target.files.length) return send(target.dataset.sends);
    if (target.closest("#sheets") || target.type === "file") return;
    if (target.id === "chart.over") form.querySelectorAll("#chart input").forEach((end) => (end.value = ""));
    latest += 1;
    byId("outcome").setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(update, target.matches("select") ? (target.id === "add" ? 700 : 0) : 450);
  });
  form.addEventListener("submit", (event) => {
    if (event.submitter?.value !== "calculate") return;
    event.preventDefault();
    update();
  });
  document.addEventListener("click", ({ target: { dataset } }) => {
    if (dataset.language) {
      form.setAttribute("action", dataset.language);
      form.submit();
    } else if (dataset.target) {
      byId("target").value = dataset.target;
      update();
    } else if (dataset.unfold) {
      const folds = [...document.querySelectorAll(`${dataset.unfold} details`)];
      const open = folds.some((fold) => !fold.open);
      for (const fold of folds) fold.open = open;
    }
  });
}
