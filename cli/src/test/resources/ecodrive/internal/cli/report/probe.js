// Goes at the top of a report, and prints what the browser then draws, one fact a line.
const facts = [];
addEventListener("error", (event) => facts.push(`error: ${event.message}`));
addEventListener("securitypolicyviolation", (event) => facts.push(`error: ${event.blockedURI}`));

const fillText = CanvasRenderingContext2D.prototype.fillText;
CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
  facts.push(`${this.canvas.closest("figure").id} paints ${text}`);
  fillText.call(this, text, ...rest);
};

function hasColour(canvas, [red, green, blue]) {
  const data = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  const near = (i, value) => Math.abs(data[i] - value) < 8;
  const matches = (i) => near(i, red) && near(i + 1, green) && near(i + 2, blue);
  return data.some((_, i) => i % 4 === 0 && matches(i));
}

function dragOverSecondQuarter(area) {
  const box = area.getBoundingClientRect();
  const fire = (type, share) =>
    area.dispatchEvent(
      new MouseEvent(type, {
        bubbles: true,
        clientX: box.left + share * box.width,
        clientY: box.top + 10,
        movementX: 1,
      }),
    );
  fire("mouseenter", 0.25);
  fire("mousemove", 0.25);
  fire("mousedown", 0.25);
  fire("mousemove", 0.5);
  fire("mouseup", 0.5);
}

addEventListener("load", async () => {
  const settle = () => new Promise((done) => setTimeout(done, 100));
  await settle();
  facts.push(`heading: ${document.querySelector("h1").textContent}`);
  facts.push(`foreign elements: ${document.querySelectorAll("img, [src], [href]").length}`);
  facts.push(`too wide: ${document.documentElement.scrollWidth > innerWidth}`);
  document.querySelectorAll("caption").forEach((each) => facts.push(`table: ${each.textContent}`));
  for (const figure of document.querySelectorAll("figure")) {
    figure.querySelectorAll(".u-label, .shading span").forEach((label) => {
      facts.push(`${figure.id} lists ${label.textContent}`);
    });
    if (hasColour(figure.querySelector("canvas"), [0x00, 0x72, 0xb2])) {
      facts.push(`${figure.id} has a result`);
    }
    if (hasColour(figure.querySelector("canvas"), [0xbb, 0xcc, 0xee])) {
      facts.push(`${figure.id} is shaded for a leader`);
    }
  }
  dragOverSecondQuarter(document.querySelector("[id^=speed] .u-over"));
  await settle();
  const { min, max } = document.querySelector("[id^=force]").plot.scales.x;
  facts.push(`force shows ${Math.round(min)} to ${Math.round(max)}`);
  document.documentElement.textContent = encodeURIComponent([...new Set(facts)].join("\n"));
});
