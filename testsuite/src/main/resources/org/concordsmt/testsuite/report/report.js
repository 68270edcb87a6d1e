
// The matrix, the list of rows and the details. Users' text is only ever set as text.
(() => {
  const FIELDS = ["file", "solver", "theory", "status", "outcome", "answers", "model", "message",
    "broken", "lowered", "script", "worse", "shrunkFile", "shrunkScript", "cost"];
  const PAGE = 50;
  const WORSE = "worse than the baseline";
  const FILTERS = ["solver", "theory", "outcome", "search"];

  const byId = id => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  const rows = data.rows.map(([millis, ...texts]) => {
    const row = { millis };
    FIELDS.forEach((field, i) => { row[field] = data.texts[texts[i]]; });
    row.rank = data.statuses.indexOf(row.status);
    return row;
  });
  const ORDERS = {
    status: (a, b) => b.rank - a.rank,
    name: () => 0,
    time: (a, b) => b.millis - a.millis,
  };
  let shown = [];
  let page = 0;

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  function group(items, key) {
    const groups = new Map();
    for (const item of items) {
      if (!groups.has(key(item))) groups.set(key(item), []);
      groups.get(key(item)).push(item);
    }
    return groups;
  }

  const number = count => count.toLocaleString("en");
  const cut = (text, length) => (text.length > length ? `${text.slice(0, length)}…` : text);
  const heading = (scope, text) => element("th", { scope }, text);
  const isSolved = row => row.status === "ok";
  const hasOutcome = (row, outcome) =>
    row.status === outcome || row.outcome === outcome || (outcome === WORSE && row.worse !== "")
    || `${row.model} model` === outcome;

  function matrixCell(cellRows, theory, solver) {
    if (cellRows.length === 0) return element("td", {});
    const counts = [...group(cellRows, row => row.rank)].sort(([a], [b]) => a - b);
    const worst = counts.at(-1)[0];
    const alarming = worst >= data.statuses.indexOf("error");
    const open = counts.filter(([rank]) => rank > 0).sort(([, a], [, b]) => b.length - a.length);
    const leading = alarming ? worst : open[0]?.[0] ?? 0;
    const parts = counts.map(([rank, some]) =>
      element("span", {}, `${data.symbols[rank]} ${number(some.length)} ${data.statuses[rank]} `));
    const onclick = () => {
      setFilters({ solver, theory });
      if (cellRows.length === 1) openDetail(cellRows[0].file);
      else byId("rows-heading").focus();
    };
    const button = { type: "button", className: data.statuses[leading], tabIndex: -1, onclick };
    const cell = element("button", button, ...parts);
    if (!alarming) {
      // Green covers the share of the cell that has answers.
      cell.classList.add("share");
      cell.style.setProperty("--share", `${(100 * cellRows.filter(isSolved).length) / cellRows.length}%`);
    }
    return element("td", {}, cell);
  }

  function drawMatrix() {
    const byTheory = group(rows, row => row.theory);
    const line = (label, theory, lineRows) => element("tr", {}, heading("row", label),
      ...data.solvers.map(solver => matrixCell(lineRows.filter(row => row.solver === solver), theory, solver)));
    byId("matrix").append(
      element("thead", {}, element("tr", {}, ...["Theory", ...data.solvers].map(text => heading("col", text)))),
      element("tbody", {}, ...data.theories.map(theory => line(theory, theory, byTheory.get(theory))),
        line("all", "", rows)));
    byId("matrix").querySelector("button")?.setAttribute("tabindex", 0);
  }

  // The matrix is one stop for the tab key, and the arrow keys move within it.
  function moveInMatrix(event) {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (!step) return;
    event.preventDefault();
    const start = event.target.closest("td");
    for (let distance = 1; ; distance++) {
      const line = byId("matrix").rows[start.parentElement.rowIndex + distance * step[0]];
      const cell = line?.cells[start.cellIndex + distance * step[1]];
      if (!cell) return;
      const button = cell.querySelector("button");
      if (button) {
        byId("matrix").querySelector('[tabindex="0"]').tabIndex = -1;
        button.tabIndex = 0;
        button.focus();
        return;
      }
    }
  }

  function resultCells(row, longest) {
    const faulty = row.status === "finding" || row.status === "known";
    const label = faulty && row.outcome !== "ok" ? `${row.status}: ${row.outcome}` : row.status;
    const message = [row.worse && `Worse: ${row.worse}.`, row.message, row.lowered && `Lowered: ${row.lowered}.`]
      .filter(Boolean).join(" ");
    return [
      element("td", {}, row.solver),
      element("td", {}, element("span", { className: `badge ${row.status}` }, `${data.symbols[row.rank]} ${label}`)),
      element("td", {}, cut(row.answers, longest / 4)),
      element("td", {}, row.model),
      element("td", { className: "number" }, number(row.millis)),
      element("td", { className: "text" }, cut(message, longest)),
    ];
  }

  function openDetail(file) {
    const own = rows.filter(row => row.file === file);
    const head = byId("rows").tHead.cloneNode(true);
    head.rows[0].cells[0].remove();
    const lines = own.map(row => element("tr", {}, ...resultCells(row, Infinity)));
    const parts = [element("table", {}, head, element("tbody", {}, ...lines))];
    const block = (title, text) => parts.push(element("h3", {}, title), element("pre", {}, text));
    for (const row of own.filter(one => one.broken)) {
      block(`The assertion that the model of ${row.solver} breaks`, row.broken);
    }
    for (const [path, [row]] of group(own.filter(one => one.shrunkFile), one => one.shrunkFile)) {
      // Encoding each part keeps a path from naming a scheme or a host.
      const href = `./${path.split("/").map(encodeURIComponent).join("/")}`;
      parts.push(element("h3", {}, "Shrunk script: ", element("a", { href }, path)), element("pre", {}, row.shrunkScript));
    }
    for (const row of own.filter(one => one.cost)) {
      parts.push(element("p", { className: "hint" }, `${row.solver} used ${row.cost}.`));
    }
    const scripts = group(own.filter(row => row.script), row => row.script);
    for (const [script, users] of scripts) {
      block(scripts.size === 1 ? "Script" : `Script for ${users.map(row => row.solver).join(", ")}`, script);
    }
    if (scripts.size === 0) parts.push(element("p", { className: "hint" }, "The script is not stored in this report."));
    byId("detail-name").textContent = file;
    byId("detail-body").replaceChildren(...parts);
    byId("detail").showModal();
  }

  function drawPage(wanted) {
    const last = Math.max(0, Math.ceil(shown.length / PAGE) - 1);
    page = Math.min(Math.max(wanted, 0), last);
    const visible = shown.slice(page * PAGE, (page + 1) * PAGE);
    byId("rows").tBodies[0].replaceChildren(...visible.map(row => {
      const name = element("button", { type: "button", className: "name", onclick: () => openDetail(row.file) }, row.file);
      return element("tr", {}, element("td", { className: "text" }, name), ...resultCells(row, 160));
    }));
    byId("count").textContent = shown.length === 0 ? "No row matches."
      : `Rows ${number(page * PAGE + 1)} to ${number(page * PAGE + visible.length)} of ${number(shown.length)}`;
    byId("previous").setAttribute("aria-disabled", page === 0);
    byId("next").setAttribute("aria-disabled", page === last);
  }

  function drawRows() {
    const [solver, theory, outcome, search] = FILTERS.map(id => byId(id).value);
    const word = search.toLowerCase();
    shown = rows
      .filter(row => (!solver || row.solver === solver) && (!theory || row.theory === theory)
        && (!outcome || hasOutcome(row, outcome))
        && (!word || `${row.file}\n${row.message}`.toLowerCase().includes(word)))
      .sort(ORDERS[byId("order").value]);
    drawPage(0);
  }

  function drawPlots() {
    const theory = byId("theory").value;
    const bySolver = group(rows.filter(row => !theory || row.theory === theory), row => row.solver);
    const ran = solver => (bySolver.get(solver) ?? []).filter(row => !["unsupported", "error"].includes(row.outcome));
    const series = data.solvers.map(name =>
      ({ name, times: ran(name).filter(isSolved).map(row => row.millis).sort((a, b) => a - b) }));
    Plots.cactus(byId("cactus"), series);
    byId("cactus-caption").textContent =
      `Solved: ${series.map(({ name, times }) => `${name} ${number(times.length)}`).join(", ")}.`;

    const across = byId("across").value, up = byId("up").value;
    const upper = new Map(ran(up).map(row => [row.file, row]));
    const pairs = ran(across).filter(row => upper.has(row.file)).map(row => {
      const other = upper.get(row.file);
      return { file: row.file, across: row.millis, up: other.millis, solved: isSolved(row) && isSolved(other) };
    });
    Plots.scatter(byId("scatter"), across, up, pairs, openDetail);
    const wins = test => number(pairs.filter(pair => pair.solved && test(pair)).length);
    byId("scatter-caption").textContent = `Dots are solved by both, crosses are not. `
      + `${across} is faster on ${wins(pair => pair.across < pair.up)} (above the line), `
      + `${up} on ${wins(pair => pair.up < pair.across)}.`;
  }

  function setFilters(values) {
    for (const id of FILTERS) byId(id).value = values[id] ?? "";
    drawRows();
    drawPlots();
  }

  const offer = (id, values) => byId(id).append(...values.map(value => new Option(value, value)));
  for (const id of ["solver", "across", "up"]) offer(id, data.solvers);
  offer("theory", data.theories);
  offer("outcome", [...data.statuses, "wrong", "crash", "invalid model", "unchecked model", WORSE]
    .filter(outcome => rows.some(row => hasOutcome(row, outcome))));
  byId("up").selectedIndex = 1;
  byId("scatter-figure").hidden = data.solvers.length < 2;

  for (const id of ["solver", "theory", "outcome", "order"]) byId(id).addEventListener("change", drawRows);
  for (const id of ["theory", "across", "up"]) byId(id).addEventListener("change", drawPlots);
  byId("search").oninput = drawRows;
  byId("clear").onclick = () => setFilters({});
  byId("previous").onclick = () => drawPage(page - 1);
  byId("next").onclick = () => drawPage(page + 1);
  byId("matrix").onkeydown = moveInMatrix;
  byId("theme").onchange = event => { document.documentElement.dataset.theme = event.target.value; };

  drawMatrix();
  setFilters({});
})();
