// Text from files reaches the page only as text nodes and values, never as markup.

const POLL_MILLISECONDS = 300;
const $ = (id) => document.getElementById(id);

let state = null; // the answer of /state
let view = null; // the answer of /view
let row = 1;
const typed = new Map();
const lastDrawings = new Map(); // by panel

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

async function ask(path, query = []) {
  const response = await fetch(`${path}?${new URLSearchParams(query)}`);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function showStatus(text, bad) {
  $("status").textContent = text;
  $("status").classList.toggle("bad", bad);
}

function showFailure(error) {
  showStatus(error instanceof TypeError ? "The preview has stopped" : error.message, true);
}

/** Runs one request at a time, and drops an answer that a later wish has overtaken. */
function latest(request, show) {
  let busy = false;
  let again = false;
  return async () => {
    again = true;
    if (busy) return;
    busy = true;
    while (again) {
      again = false;
      try {
        const answer = await request();
        if (!again) show(answer);
      } catch (error) {
        showFailure(error);
      }
    }
    busy = false;
  };
}

const redraw = latest(
  () => {
    const query = [["panel", $("panel").value], ["row", row]];
    if ($("planes").checked) query.push(["planes", ""]);
    for (const [name, value] of typed) query.push([`v.${name}`, value]);
    return ask("view", query);
  },
  (answer) => {
    view = answer;
    row = view.row || row;
    const broken = view.mistakes.length > 0;
    showStatus(broken ? plural(view.mistakes.length, "mistake") : "Live", broken);
    showRow();
    showFields();
    showMistakes();
    showTags();
    showProblems();
  },
);

const findWorst = latest(() => ask("worst", { panel: $("panel").value }), showJumps);

function showRow() {
  if (document.activeElement !== $("row")) $("row").value = row;
  $("place").textContent = view.place;
  $("previous").disabled = row <= 1;
  $("next").disabled = row >= state.rows;
  $("reset").hidden = typed.size === 0;
  markJumps();
}

function goTo(number) {
  row = Math.max(1, Math.min(state.rows, Math.trunc(number) || 1));
  typed.clear();
  redraw();
}

/** Boxes are kept from one answer to the next, so that typing keeps its focus. */
function showFields() {
  const keyOf = (field) => JSON.stringify([field.name, field.type, field.optional]);
  const keys = view.fields.map(keyOf);
  for (const label of [...$("fields").children]) {
    if (!keys.includes(label.dataset.key)) label.remove();
  }
  view.fields.forEach((field, index) => {
    let label = $("fields").children[index];
    if (label?.dataset.key !== keys[index]) {
      const old = [...$("fields").children].find((other) => other.dataset.key === keys[index]);
      label = $("fields").insertBefore(old ?? fieldBox(field), label ?? null);
      label.dataset.key = keys[index];
    }
    const input = label.querySelector("input");
    if (!typed.has(field.name)) input.value = field.value;
    input.classList.toggle("typed", typed.has(field.name));
  });
}

function fieldBox(field) {
  const input = element("input", "");
  Object.assign(input, { name: field.name, value: field.value, dir: "auto", spellcheck: false, autocomplete: "off" });
  input.addEventListener("input", () => {
    typed.set(field.name, input.value);
    redraw();
  });
  const kind = field.optional ? `${field.type}, optional` : field.type;
  return element("label", "", field.name, element("small", "", kind), input);
}

function showMistakes() {
  const kept = view.tags.some((tag) => tag.drawing || lastDrawings.has(tag.panel.id));
  const title = plural(view.mistakes.length, "mistake") + (kept ? ". The last good picture stays below." : "");
  const parts = view.mistakes.flatMap(({ message, line, source, caret }) => {
    if (!source) return [element("p", "", message)];
    const [word] = source.slice(caret).match(/^("[^"]*"|[\w.%-]+|.?)/s);
    const quote = [source.slice(0, caret).trimStart(), element("mark", "", word), source.slice(caret + word.length)];
    return [element("p", "", message), element("pre", "", element("i", "", line), ...quote)];
  });
  $("mistakes").replaceChildren(element("h3", "", title), ...parts);
  $("mistakes").hidden = view.mistakes.length === 0;
}

/** CSS pixels to a tag's pixel, always a whole number of the screen's own. */
function scaleFor(drawings) {
  const main = document.querySelector("main");
  const room = main.clientWidth - 84;
  const widest = Math.max(1, ...drawings.map((drawing) => drawing.width));
  const tallest = Math.max(1, ...drawings.map((drawing) => drawing.height));
  const fit = drawings.length > 1 ? room / widest : Math.min(room / widest, (innerHeight - 240) / tallest);
  const zoom = Number($("zoom").value) || Math.min(fit, drawings.length > 1 ? 2 : 6);
  return Math.max(1, Math.floor(zoom * devicePixelRatio)) / devicePixelRatio;
}

function showTags() {
  if (!view) return;
  for (const tag of view.tags) {
    if (tag.drawing) lastDrawings.set(tag.panel.id, tag.drawing);
  }
  const scale = scaleFor(view.tags.map((tag) => lastDrawings.get(tag.panel.id)).filter(Boolean));
  $("tags").replaceChildren(...view.tags.map((tag) => figure(tag, lastDrawings.get(tag.panel.id), scale)));
}

function figure(tag, drawing, scale) {
  const caption = element("figcaption", "", element("b", "", tag.panel.id), tag.panel.description);
  if (!drawing) {
    return element("figure", "", caption, element("div", "case", element("div", "blank", "No picture yet")));
  }
  const picture = (source, alt) => {
    const image = Object.assign(new Image(), { src: source, alt, decoding: "sync" });
    Object.assign(image.style, { width: `${drawing.width * scale}px`, height: `${drawing.height * scale}px` });
    return image;
  };
  const glass = element("div", tag.drawing ? "glass" : "glass stale", picture(drawing.picture, `The tag on ${tag.panel.id}`));
  if ($("boxes").checked) glass.append(...drawing.boxes.map((box) => outline(box, scale)));
  if (tag.rejections.length > 0) glass.append(element("span", "stamp", "Rejected"));
  glass.addEventListener("mousemove", (event) => {
    const { left, top } = glass.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top].map((offset) => Math.max(0, Math.floor(offset / scale)));
    $("pointer").textContent = `x ${x}  y ${y}  ${event.target.title}`;
  });
  glass.addEventListener("mouseleave", () => $("pointer").replaceChildren());
  const planes = (tag.drawing?.planes ?? []).map((plane) => element("div", "plane", plane.title, picture(plane.picture, plane.title)));
  return element("figure", "", caption, element("div", "case", glass), ...planes);
}

function outline({ label, x, y, width, height }, scale) {
  const box = element("div", "box");
  box.title = `${label} [${x}, ${y}, ${width}, ${height}]`;
  const [left, top, across, down] = [x, y, width, height].map((length) => `${length * scale}px`);
  Object.assign(box.style, { left, top, width: across, height: down });
  return box;
}

/** A problem that several panels share is listed once. */
function showProblems() {
  const found = new Map();
  for (const [kind, key] of [["rejected", "rejections"], ["warning", "warnings"]]) {
    for (const tag of view.tags) {
      for (const problem of tag[key]) {
        if (!found.has(problem.message)) found.set(problem.message, { ...problem, kind, panels: [] });
        found.get(problem.message).panels.push(tag.panel.id);
      }
    }
  }
  $("problems").replaceChildren(
    ...[...found.values()].map(({ kind, code, message, panels }) => {
      const where = panels.length < view.tags.length ? [element("small", "", `On ${panels.join(", ")}`)] : [];
      return element("div", `problem ${kind}`, element("code", "", code), message, ...where);
    }),
  );
}

/** Each click goes on to the next row of that kind. */
function showJumps(jumps) {
  const order = ["rejected", "warning", "extreme"];
  jumps.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  $("jumps").replaceChildren(
    ...jumps.map(({ kind, title, detail, count, rows }) => {
      const amount = detail || plural(count, "row") + (kind === "rejected" ? " rejected" : "");
      const button = element("button", "", element("span", kind, title), element("small", "", amount));
      button.rows = rows;
      button.addEventListener("click", () => goTo(rows.find((number) => number > row) ?? rows[0]));
      return button;
    }),
  );
  markJumps();
}

function markJumps() {
  for (const button of $("jumps").children) button.classList.toggle("here", button.rows.includes(row));
}

function showState(first) {
  const choice = first ? state.panel : $("panel").value;
  $("panel").length = 1;
  for (const { id, description } of state.panels) $("panel").add(new Option(`${id} · ${description}`, id));
  $("panel").value = choice;
  if (!$("panel").value) $("panel").value = state.panel;
  document.title = `${state.layout} · Shelfink preview`;
  $("layout").textContent = state.layout;
  $("count").textContent = `of ${state.rows.toLocaleString("en")}`;
  $("row").max = state.rows;
  $("notes").textContent = state.notes.join(" ");
  $("rows").hidden = $("worst").hidden = state.rows === 0;
}

async function poll() {
  try {
    const before = state;
    state = await ask("state");
    if (state.version !== before?.version) {
      showState(before === null);
      redraw();
      findWorst();
    }
  } catch (error) {
    showFailure(error);
    if (state) state.version = 0; // draw afresh when it is back
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

$("panel").addEventListener("change", () => {
  redraw();
  findWorst();
});
$("planes").addEventListener("change", redraw);
$("boxes").addEventListener("change", showTags);
$("zoom").addEventListener("change", showTags);
$("previous").addEventListener("click", () => goTo(row - 1));
$("next").addEventListener("click", () => goTo(row + 1));
$("row").addEventListener("input", () => $("row").value && goTo(Number($("row").value)));
$("row").addEventListener("blur", () => ($("row").value = row));
$("reset").addEventListener("click", () => goTo(row));
addEventListener("resize", showTags);
addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const editing = event.target.matches("select, input:not([type=checkbox])");
  if (step && !editing && !event.altKey && !event.metaKey && state?.rows) {
    event.preventDefault();
    goTo(row + step);
  }
});
poll();
