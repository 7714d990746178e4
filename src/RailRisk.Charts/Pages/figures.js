// Draws every RailRisk figure on the page, whether it arrives before or after plotly.js.
window.railRisk ??= (() => {
  let loading, plotly;

  async function unpack(packed) {
    const bytes = Uint8Array.from(atob(packed), letter => letter.charCodeAt(0));
    const source = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
    window.PlotlyConfig = { MathJaxConfig: "local" };
    // With define hidden, plotly.js sets window.Plotly and does not register with Jupyter's module loader.
    new Function("define", "module", "exports", source).call(window);
    plotly = window.Plotly;
    new MutationObserver(draw).observe(document.documentElement, { childList: true, subtree: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
      document.querySelectorAll(".railrisk-plot").forEach(plot => plotly.relayout(plot, { "font.color": getComputedStyle(plot).color })));
    draw();
    return plotly;
  }

  function draw() {
    if (!plotly) return;
    for (const box of document.querySelectorAll(".railrisk-figure[data-figure]")) {
      const { figure, sliders, film, html } = JSON.parse(box.dataset.figure);
      delete box.dataset.figure;
      if (html) {
        // Plotly.NET's own output asks a module loader for plotly.js. This one answers with the copy at hand.
        const loader = Object.assign(() => {}, { config: () => (_, render) => render(plotly) });
        box.innerHTML = html;
        box.querySelectorAll("script").forEach(script => new Function("requirejs", script.textContent)(loader));
        continue;
      }
      const plot = Object.assign(document.createElement("div"), { className: "railrisk-plot" });
      box.replaceChildren(plot);
      // The page's own text colour, so that a dark theme needs nothing more.
      figure.layout.font.color = getComputedStyle(box).color;
      plotly.newPlot(plot, figure.data, figure.layout, { responsive: true, displaylogo: false, typesetMath: false, toImageButtonOptions: { format: "svg" } })
        .then(() => box.classList.add("railrisk-drawn"));
      if (sliders) box.append(controls(plot, sliders));
      if (film) box.append(player(plot, film));
    }
  }

  // Nothing moves until Play is pressed, and the film stops at its end.
  function player(plot, { frames, start, firstTrace, play, halt }) {
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const panel = make("div", { className: "railrisk-sliders" }), caption = make("p", { className: "railrisk-caption" });
    const row = make("div", { className: "railrisk-player" }), shown = make("output"), button = make("button", { type: "button", textContent: play });
    const input = make("input", { type: "range", min: 0, max: frames.length - 1, value: start, ariaLabel: "Time" });
    let timer;
    const describe = () => ({ label: shown.textContent, caption: caption.textContent } = frames[input.value]);
    const show = () => {
      const { x, y } = describe();
      plotly.restyle(plot, { x: x.map(values => values ?? undefined), y }, y.map((_, trace) => firstTrace + trace));
    };
    const pause = () => { timer = clearInterval(timer); button.textContent = play; };
    const step = () => input.valueAsNumber < frames.length - 1 && plot.isConnected ? (input.stepUp(), show()) : pause();
    button.addEventListener("click", () => {
      if (timer) return pause();
      if ([start, frames.length - 1].includes(input.valueAsNumber)) input.value = 0;
      show();
      button.textContent = halt;
      timer = setInterval(step, 250);
    });
    input.addEventListener("keydown", event => event.stopPropagation());
    input.addEventListener("input", () => { pause(); show(); });
    describe();
    row.append(button, input, shown);
    panel.append(caption, row);
    return panel;
  }

  // Every position was computed beforehand; frames run with the last slider changing fastest.
  function controls(plot, { axes, frames, captions = [], firstTrace = 0 }) {
    const panel = Object.assign(document.createElement("div"), { className: "railrisk-sliders" });
    const caption = Object.assign(document.createElement("p"), { className: "railrisk-caption" });
    const frameNow = () => axes.reduce((index, other, i) => index * other.values.length + Number(inputs[i].value), 0);
    if (captions.length) panel.append(caption);
    const inputs = axes.map(axis => {
      const label = document.createElement("label"), shown = document.createElement("output");
      const input = Object.assign(document.createElement("input"), { type: "range", min: 0, max: axis.values.length - 1, value: axis.start });
      shown.textContent = axis.values[axis.start];
      input.addEventListener("keydown", event => event.stopPropagation());
      input.addEventListener("input", () => {
        shown.textContent = axis.values[input.value];
        const frame = frameNow();
        caption.textContent = captions[frame];
        plotly.restyle(plot, { y: frames[frame] }, frames[frame].map((_, trace) => firstTrace + trace));
      });
      label.append(Object.assign(document.createElement("span"), { textContent: axis.name }), input, shown);
      panel.append(label);
      return input;
    });
    caption.textContent = captions[frameNow()];
    return panel;
  }

  // A figure for saving, so many mm wide: SVG as text, PNG in base64, or for PDF the SVG alone on this page.
  async function picture(figure, format, width, dpi) {
    const size = { width: figure.layout.width, height: figure.layout.height }, height = width * size.height / size.width;
    const address = await (await loading).toImage(figure, format === "png" ? { ...size, format, scale: width / 25.4 * dpi / size.width } : { ...size, format: "svg" });
    const content = address.slice(address.indexOf(",") + 1);
    if (format === "png") return content;
    const svg = new DOMParser().parseFromString(decodeURIComponent(content), "image/svg+xml").documentElement;
    svg.querySelectorAll(".scrollbar").forEach(part => part.remove());
    for (const [name, value] of Object.entries({ width: `${width}mm`, height: `${height.toFixed(2)}mm`, viewBox: `0 0 ${size.width} ${size.height}` })) svg.setAttribute(name, value);
    if (format === "svg") return new XMLSerializer().serializeToString(svg);
    const style = Object.assign(document.createElement("style"), { textContent: `@page { size: ${width}mm ${height}mm; margin: 0 } body > svg { display: block }` });
    document.body.replaceChildren(style, svg);
    return "";
  }

  // A report's figures become pictures, which scale with the paper and have no toolbar.
  async function still() {
    for (const box of document.querySelectorAll("[data-still]")) {
      box.innerHTML = await picture(JSON.parse(box.dataset.still), "svg", Number(box.dataset.width));
      delete box.dataset.still;
    }
  }

  async function png(address) {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    const scale = address.startsWith("data:image/svg") ? 3 : 1;
    const canvas = Object.assign(document.createElement("canvas"), { width: scale * image.width, height: scale * image.height });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL("image/png").split(",")[1];
  }

  // Numbers sort with the greatest first and words from A on; a second click turns the order round.
  function sort(event) {
    const heading = event.target.closest?.(".railrisk-table .sortable th");
    if (!heading || (event.type === "keydown" && event.key !== "Enter")) return;
    const isNumber = heading.classList.contains("number"), was = heading.getAttribute("aria-sort");
    const rising = was ? was === "descending" : !isNumber;
    const text = row => row.cells[heading.cellIndex].textContent, value = row => parseFloat(text(row).replace("∞", "Infinity")) || 0;
    const compare = isNumber ? (a, b) => value(a) - value(b) : (a, b) => text(a).localeCompare(text(b), "en", { numeric: true });
    const body = heading.closest("table").tBodies[0];
    body.append(...[...body.rows].sort((a, b) => (rising ? 1 : -1) * compare(a, b)));
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
  }
  for (const type of ["click", "keydown"]) document.addEventListener(type, sort);

  return { load: packed => loading ??= unpack(packed), draw, picture, still, png };
})();
