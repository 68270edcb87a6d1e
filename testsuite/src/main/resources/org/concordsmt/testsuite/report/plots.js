"use strict";

// Cactus and scatter plots. Each series is one SVG path, however many scripts it has.
const Plots = (() => {
  const WIDTH = 560, HEIGHT = 400, LEFT = 74, RIGHT = 540, TOP = 16, BOTTOM = 352;
  const DASHES = ["", "8 4", "2 3", "10 3 2 3", "4 8"];
  const COLOURS = 4;

  function add(svg, tag, attributes, text = "") {
    const node = document.createElementNS(svg.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.textContent = text;
    svg.append(node);
  }

  const largest = numbers => numbers.reduce((a, b) => Math.max(a, b), 1);

  function timeAxis(title, times, from, to) {
    const decades = Math.max(1, Math.ceil(Math.log10(largest(times))));
    return {
      title,
      ticks: Array.from({ length: decades + 1 }, (_, power) => 10 ** power),
      label: millis => (millis < 1000 ? `${millis} ms` : `${millis / 1000} s`),
      at: millis => Math.round(from + (to - from) * Math.log10(Math.max(millis, 1)) / decades),
    };
  }

  function countAxis(title, most) {
    const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 6)));
    const step = [1, 2, 5, 10].map(factor => factor * power).find(size => size * 6 >= most);
    const steps = Math.ceil(most / step);
    return {
      title,
      ticks: Array.from({ length: steps + 1 }, (_, i) => i * step),
      label: String,
      at: count => Math.round(LEFT + (RIGHT - LEFT) * count / (steps * step)),
    };
  }

  function frame(svg, x, y) {
    svg.replaceChildren();
    svg.setAttribute("viewBox", `0 0 ${WIDTH} ${HEIGHT}`);
    for (const tick of x.ticks) {
      add(svg, "path", { class: "grid", d: `M${x.at(tick)} ${TOP}V${BOTTOM}` });
      add(svg, "text", { x: x.at(tick), y: BOTTOM + 18, "text-anchor": "middle" }, x.label(tick));
    }
    for (const tick of y.ticks) {
      add(svg, "path", { class: "grid", d: `M${LEFT} ${y.at(tick)}H${RIGHT}` });
      add(svg, "text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, y.label(tick));
    }
    add(svg, "text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 8, "text-anchor": "middle" }, x.title);
    const upright = `translate(11 ${(TOP + BOTTOM) / 2}) rotate(-90)`;
    add(svg, "text", { transform: upright, "text-anchor": "middle" }, y.title);
  }

  // Each series has a name and the sorted times of the scripts that it solved.
  function cactus(svg, series) {
    const x = countAxis("scripts solved", largest(series.map(one => one.times.length)));
    const y = timeAxis("time per script", series.flatMap(one => one.times), BOTTOM, TOP);
    frame(svg, x, y);
    series.forEach(({ name, times }, i) => {
      const colour = `series${i % COLOURS}`;
      const style = { class: `curve ${colour}`, "stroke-dasharray": DASHES[i % DASHES.length] };
      if (times.length > 0) {
        const points = new Map(times.map((millis, rank) => [x.at(rank + 1), y.at(millis)]));
        add(svg, "path", { ...style, d: `M${LEFT} ${y.at(times[0])}L${[...points].join(" ")}` });
      }
      const line = TOP + 16 + 18 * i;
      add(svg, "path", { ...style, d: `M${LEFT + 10} ${line}h32` });
      add(svg, "text", { class: colour, x: LEFT + 48, y: line + 4 }, name);
    });
  }

  // Each pair has the times of one script on two solvers; a click opens the nearest script.
  function scatter(svg, across, up, pairs, open) {
    const times = pairs.flatMap(pair => [pair.across, pair.up]);
    const x = timeAxis(across, times, LEFT, RIGHT);
    const y = timeAxis(up, times, BOTTOM, TOP);
    frame(svg, x, y);
    add(svg, "path", { d: `M${LEFT} ${BOTTOM}L${RIGHT} ${TOP}`, "stroke-dasharray": "4 4" });
    const marks = (solved, shape) => {
      const chosen = pairs.filter(pair => pair.solved === solved);
      return [...new Set(chosen.map(pair => `M${x.at(pair.across)} ${y.at(pair.up)}${shape}`))].join("");
    };
    add(svg, "path", { class: "dots series0", d: marks(true, "h0") });
    add(svg, "path", { class: "series1", d: marks(false, "m-3 -3l6 6m0 -6l-6 6") });
    svg.onclick = event => {
      const click = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      const distance = pair => Math.hypot(x.at(pair.across) - click.x, y.at(pair.up) - click.y);
      const near = pairs.filter(pair => distance(pair) < 8).sort((a, b) => distance(a) - distance(b));
      if (near.length > 0) open(near[0].file);
    };
  }

  return { cactus, scatter };
})();
