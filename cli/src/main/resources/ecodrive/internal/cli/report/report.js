// Draws each figure from the JSON inside it.
(() => {
  "use strict";

  // Okabe and Ito's palette, which colour-blind readers can tell apart.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
  // Paul Tol's pale and light colours, on which the lines still stand out.
  const SHADES = {
    LIMIT: "#eeeebb",
    LEADER: "#bbccee",
    STOP_LINE: "#ffcccc",
    STOP: "#dddddd",
    VEHICLE: "#ccddaa",
    SAFETY_FILTER: "#ee8866",
    DRIVER: "#cceeff",
    // The ways to roll, in colours that are not taken for those above.
    CUT_OFF: "#ffe0c2",
    NEUTRAL: "#ddd3f2",
    ENGINE_STOPPED: "#c5e8dc",
  };
  const GREY = "#a8b1ba";
  const DARK = "#1f2328";
  const FONT = "13px system-ui, sans-serif";
  const WHOLE_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4];

  // Independent of the browser's locale, and without the noise of binary fractions.
  const format = (value) => (value == null ? "" : String(Number(value.toFixed(4))));

  function look(chart, line) {
    if (line.style === "LIMIT") {
      return { stroke: DARK, width: 1, dash: [6, 4], paths: uPlot.paths.stepped({ align: 1 }) };
    }
    const dense = line.x.length > 2000;
    if (line.style === "BASELINE") {
      return { stroke: DARK, width: 1 };
    }
    if (line.style === "REFERENCE") {
      // Wide, so that it still shows where a result lies on top of it.
      return { stroke: GREY, width: dense ? 2 : 4 };
    }
    const index = chart.lines.filter((other) => other.style === "RESULT").indexOf(line);
    return {
      stroke: COLOURS[index % COLOURS.length],
      width: dense ? 1 : 1.75,
      dash: index < COLOURS.length ? [] : [3, 2 * Math.floor(index / COLOURS.length)],
    };
  }

  // Lines have their own x values, so the legend shows each one's point before the cursor.
  function lastKnown(plot, series, index) {
    let known = index;
    while (known > 0 && plot.data[series][known] === undefined) {
      known--;
    }
    return known;
  }

  function drawStops(plot, stops) {
    const { ctx, bbox } = plot;
    let free = -Infinity;
    ctx.save();
    ctx.strokeStyle = ctx.fillStyle = "#b42318";
    ctx.lineWidth = uPlot.pxRatio;
    ctx.setLineDash([2 * uPlot.pxRatio, 3 * uPlot.pxRatio]);
    ctx.font = `${11 * uPlot.pxRatio}px system-ui, sans-serif`;
    ctx.textAlign = "center";
    ctx.textBaseline = "bottom";
    for (const stop of stops.filter((x) => x >= plot.scales.x.min && x <= plot.scales.x.max)) {
      const x = plot.valToPos(stop, "x", true);
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      if (x > free) {
        ctx.fillText("stop", x, bbox.top);
        free = x + 1.2 * ctx.measureText("stop").width;
      }
    }
    ctx.restore();
  }

  function drawShades(plot, shades) {
    const { ctx, bbox } = plot;
    const { min, max } = plot.scales.x;
    ctx.save();
    for (const shade of shades) {
      ctx.fillStyle = SHADES[shade.kind];
      for (const [from, to] of shade.spans.filter(([a, b]) => b > min && a < max)) {
        const left = plot.valToPos(Math.max(from, min), "x", true);
        const right = plot.valToPos(Math.min(to, max), "x", true);
        ctx.fillRect(left, bbox.top, right - left, bbox.height);
      }
    }
    ctx.restore();
  }

  function shadingLegend(shading) {
    const legend = document.createElement("p");
    legend.className = "shading";
    legend.append(shading.title);
    for (const shade of shading.shades) {
      const entry = document.createElement("span");
      entry.textContent = shade.label;
      entry.style.borderColor = SHADES[shade.kind];
      legend.append(" ", entry);
    }
    return legend;
  }

  function axis(label, more) {
    return {
      label,
      labelFont: FONT,
      labelSize: 20,
      font: FONT,
      values: (_, ticks) => ticks.map(format),
      ...more,
    };
  }

  function padded(least, greatest) {
    const margin = greatest > least ? 0.03 * (greatest - least) : 1;
    return [least - margin, greatest + margin];
  }

  function draw(figure) {
    const chart = JSON.parse(figure.querySelector("script").textContent);
    const road = chart.axis === "DISTANCE";
    const gears = figure.id.startsWith("gear");
    const size = () => ({ width: figure.clientWidth, height: figure.id === "height" ? 160 : 240 });
    const options = {
      ...size(),
      padding: [14, 16, 0, 0],
      scales: { x: road ? { time: false } : { time: false, range: (_, a, b) => padded(a, b) } },
      axes: [
        axis(chart.xLabel, { size: 30, ...(chart.axis === "TRIP" ? { incrs: WHOLE_STEPS } : {}) }),
        axis(chart.yLabel, { size: 60, space: 24, ...(gears ? { incrs: WHOLE_STEPS } : {}) }),
      ],
      series: [
        { label: chart.xLabel, value: (_, x) => format(x) },
        ...chart.lines.map((line) => ({
          label: line.label,
          value: (_, y) => format(y),
          points: { show: !road && line.x.length <= 100, size: 7 },
          ...(gears ? { paths: uPlot.paths.stepped({ align: 1 }) } : {}),
          ...look(chart, line),
        })),
      ],
      legend: {
        markers: { dash: (plot, i) => (plot.series[i].dash?.length ? "dashed" : "solid") },
      },
      cursor: { y: false, dataIdx: lastKnown, ...(road ? { sync: { key: "road" } } : {}) },
      hooks: {
        drawClear: [(plot) => drawShades(plot, chart.shading.shades)],
        draw: [(plot) => drawStops(plot, chart.stops)],
      },
    };
    const plot = new uPlot(options, uPlot.join(chart.lines.map((l) => [l.x, l.y])), figure);
    if (chart.shading.shades.length > 0) {
      figure.append(shadingLegend(chart.shading));
    }
    addEventListener("resize", () => plot.setSize(size()));
    figure.plot = plot;
  }

  document.querySelectorAll("figure").forEach(draw);
  // The figures may have brought a scroll bar, which narrows the page.
  dispatchEvent(new Event("resize"));
})();
