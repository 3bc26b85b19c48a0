// The served pages are rendered by the server. This keeps them fresh, and fetches their slow parts with progress.
"use strict";
const form = document.querySelector("form#case");
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

// With this script, no link or form need wait for long work.
for (const link of document.querySelectorAll("a[data-background]")) link.search += `${link.search ? "&" : ""}background=1`;
for (const own of document.querySelectorAll("form[data-background]")) {
  own.append(Object.assign(document.createElement("input"), { type: "hidden", name: "background", value: "1" }));
}

// The way back to the calculator leads to the answers that were left there.
const left = sessionStorage.getItem("answers");
if (left && !form) byId("to-calculator").search = left;

// What was typed a moment ago is not in the address yet.
function reload() {
  const address = form && `${form.getAttribute("action")}?${typed()}`;
  if (address && form.ariaBusy && address.length < 60000) history.replaceState(null, "", address);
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
    await pause(700);
  }
}
watch();

// An element with data-work is filled from that address. While the server works on it, it shows how far that is.
const works = new Map();
function showBusy(box, index) {
  box.querySelector(".busy")?.remove();
  box.prepend(byId("busy").content.children[index].cloneNode(true));
  return box.firstElementChild;
}

async function fill(box, work) {
  const current = () => works.get(box) === work;
  box.ariaBusy = "true";
  let response = await fetch(`${work.address}&wait=no`);
  while (response.status === 202) {
    work.task = (await response.json()).task;
    if (!current()) return drop(work);
    const busy = showBusy(box, 0);
    let task = { state: "running" };
    while (task.state === "running") {
      await pause(300);
      task = await (await fetch(work.task)).json();
      if (!current()) return;
      if (task.progress !== null) busy.querySelector("progress").value = task.progress;
      busy.querySelector(".seconds").textContent = task.seconds ? `${task.seconds} s` : "";
    }
    if (task.state === "cancelled") return stopped(box, work);
    response = await fetch(`${work.address}&wait=over`);
  }
  const text = await response.text();
  if (!current()) return;
  work.task = null;
  box.innerHTML = response.status < 404 ? text : "";
  box.ariaBusy = null;
}

function stopped(box, work) {
  if (works.get(box) !== work) return;
  const hadFocus = box.contains(document.activeElement);
  work.task = null;
  box.replaceChildren();
  box.ariaBusy = null;
  const busy = showBusy(box, 1);
  if (hadFocus) busy.querySelector("button").focus();
}

function drop(work) {
  if (work.task) navigator.sendBeacon(`${work.task}?drop`);
}

function startWork() {
  for (const [box, work] of works) {
    if (box.isConnected && box.dataset.work === work.address) continue;
    works.delete(box);
    drop(work);
  }
  for (const box of document.querySelectorAll("[data-work]")) {
    if (works.has(box)) continue;
    const work = { address: box.dataset.work };
    works.set(box, work);
    fill(box, work).catch(() => stopped(box, work));
  }
}
startWork();
addEventListener("pagehide", () => works.forEach(drop));

document.addEventListener("click", ({ target }) => {
  const box = target.closest("[data-work]");
  if (target.matches("[data-cancel]")) fetch(works.get(box).task, { method: "POST" });
  if (target.matches("[data-again]")) {
    works.delete(box);
    startWork();
  }
});

// Bring an element in line with the server's, in place, so that the focus, the folds and what is being typed stay.
const keyOf = (node) => node.dataset?.key ?? (node.id || null);
function morph(old, fresh, overwrite) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.matches("[type=file], [data-own]")) return;
  const own = (name) => (name === "open" && old.matches("details")) || (name === "aria-busy" && old.matches("[data-work]"));
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name) && !own(name)) old.removeAttribute(name);
  const isControl = old.matches("input, select, textarea");
  const value = isControl && (old === document.activeElement && !overwrite && old.id !== "add" ? old : fresh).value;
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value && !own(name)) old.setAttribute(name, value);
  if (!old.matches("[data-work]") && old.innerHTML !== fresh.innerHTML) morphChildren(old, fresh, overwrite);
  if (isControl && old.value !== value) old.value = value;
}

function morphChildren(old, fresh, overwrite) {
  const spare = [...old.childNodes];
  const wanted = [...fresh.childNodes].map((node) => {
    const index = spare.findIndex((other) => other.nodeName === node.nodeName && keyOf(other) === keyOf(node));
    if (index < 0) return node;
    const [match] = spare.splice(index, 1);
    morph(match, node, overwrite);
    return match;
  });
  for (const node of spare) node.remove();
  if (wanted.every((node, index) => node === old.childNodes[index])) return;
  // Moving the node that has the focus would take the focus away, so the others move around it.
  const anchor = wanted.findIndex((node) => node.contains(document.activeElement));
  if (anchor < 0) return old.replaceChildren(...wanted);
  wanted[anchor].before(...wanted.slice(0, anchor));
  wanted[anchor].after(...wanted.slice(anchor + 1));
}

function typed() {
  return new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === "string"));
}

let latest = 0;
let timer;
let waiting = null; // what a button or a paste has asked for, until an answer has carried it out
async function update(more = null) {
  clearTimeout(timer);
  const turn = ++latest;
  const added = byId("add")?.value;
  const body = typed();
  waiting = more ?? waiting;
  for (const [key, value] of Object.entries(waiting ?? {})) body.set(key, value);
  form.ariaBusy = "true";
  const text = await fetch(form.getAttribute("action"), { method: "POST", body }).then((response) => response.text(), () => null);
  if (turn !== latest || text === null) return;
  const page = new DOMParser().parseFromString(text, "text/html");
  if (!page.getElementById("outcome")) return;
  const focused = document.activeElement;
  const top = focused.getBoundingClientRect().top;
  const done = waiting;
  waiting = null;
  for (const id of ["questions", "outcome", "evidence", "peek"]) morph(byId(id), page.getElementById(id), Boolean(done));
  // A field may move to another card, as when it is no longer asked for.
  const successor = focused.isConnected ? focused : byId(focused.id) ?? document.querySelector(`[data-for~="${CSS.escape(focused.id)}"]`);
  if (successor !== focused) successor?.focus({ preventScroll: true });
  if (successor?.closest("#questions, #evidence")) scrollBy(0, successor.getBoundingClientRect().top - top);
  if (done?.action === "row:add") form.querySelector(".grid tbody:last-child input").focus();
  if (done && form.querySelector("[data-key=remarks] .problem")) form.querySelector("[data-key=remarks]").scrollIntoView({ block: "center" });
  if (added) reveal(`#q.${added}`);
  form.ariaBusy = null;
  settle(page.getElementById("case").dataset.address);
  startWork();
}

// The address holds the answers, so that reloading, going back and bookmarks keep them.
function settle(address) {
  history.replaceState(null, "", address);
  byId("to-calculator").search = location.search;
  sessionStorage.setItem("answers", /[?&](q\.|kept)/.test(location.search) ? location.search : "");
  byId("spoken").textContent = [...byId("peek").children].map((part) => part.textContent).join(", ");
}

if (form) {
  const hash = location.hash;
  settle(form.dataset.address);
  reveal(hash);
  // On a slow machine, someone may have begun before this script was there.
  const isChanged = (one) => (one.options ? one.selectedIndex !== (one.querySelector("[selected]")?.index ?? 0) : one.value !== one.defaultValue);
  if ([...byId("questions").querySelectorAll("input, select, textarea")].some(isChanged)) update();
  form.addEventListener("input", ({ target }) => {
    if (target.dataset.sends && target.files.length) return form.requestSubmit(form.querySelector(`button[value="${target.dataset.sends}"]`));
    if (target.closest("#sheets") || target.type === "file") return;
    if (target.id === "chart.over") form.querySelectorAll("#chart input").forEach((end) => (end.value = ""));
    if (target.dataset.clears) byId(target.dataset.clears).value = "";
    latest += 1;
    form.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(update, target.matches("select") ? (target.id === "add" ? 700 : 0) : 450);
  });
  form.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!event.target.closest("[data-paste]") || !/[\t\n;]/.test(text.trim())) return;
    event.preventDefault();
    update({ action: "paste", paste: text, paste_at: event.target.id });
  });
  form.addEventListener("submit", (event) => {
    const action = event.submitter?.value ?? "";
    if (!/^(calculate|row:|unload:)/.test(action)) return;
    event.preventDefault();
    update(action === "calculate" ? null : { action });
  });
  document.addEventListener("click", ({ target: { dataset } }) => {
    if (dataset.language) {
      form.setAttribute("action", dataset.language);
      form.submit();
    } else if (dataset.set) {
      (byId(dataset.set) ?? form.querySelector(`[data-for~="${dataset.set}"]`)).value = dataset.to;
      byId("outcome").focus({ preventScroll: true });
      update();
    } else if (dataset.unfold) {
      const folds = [...document.querySelectorAll(`${dataset.unfold} details`)];
      const open = folds.some((fold) => !fold.open);
      for (const fold of folds) fold.open = open;
    }
  });
}
