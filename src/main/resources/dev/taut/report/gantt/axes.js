// The time axis, the rows' names and the deadline.

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((digit) => digit * power >= least * 0.999999);
}

function timeTicks(view) {
  const ticksFor = (pixels) => {
    const step = roundStep(pixels / view.pixelsPerTime);
    const first = Math.ceil(view.time / step);
    const count = Math.floor(view.timeAt(view.right) / step) - first + 1;
    return Array.from({ length: count }, (_, at) => Number(((first + at) * step).toPrecision(14)));
  };
  return ticksFor(Math.max(50, ...ticksFor(50).map((time) => widthOf(String(time)) + 20)));
}

// Keeps a centred label inside the chart.
const centredX = (x, text, view) => clamp(x, widthOf(text) / 2, view.right + 8 - widthOf(text) / 2);

function drawAxes(layout, view) {
  const times = timeTicks(view);
  const lines = times.map((time) => `M${view.x(time)} ${view.top}V${view.bottom + 4}`);
  const texts = times
    .filter((time) => centredX(view.x(time), String(time), view) === view.x(time))
    .map((time) => label('time', view.x(time), view.bottom + 17, time));
  const stride = view.rowHeight >= LABEL_HEIGHT ? 1 : roundStep(READABLE_ROW / view.rowHeight);
  const stripes = [];
  for (let row = Math.ceil(view.firstRow / stride) * stride; row <= view.lastRow; row += stride) {
    const y = view.y(row + 0.5);
    if (y < view.top || y > view.bottom) continue;
    texts.push(label('row', view.left - 8, y + 4, shortened(layout.name(row), view.left - 10)));
    if (stride === 1 && row % 2) {
      stripes.push(rectangle({ x: view.left, y: view.y(row), width: view.width, height: view.rowHeight }));
    }
  }
  return [path('stripe', stripes), path('grid', [...lines, `M${view.left} ${view.bottom}H${view.right}`]), ...texts];
}

function drawDeadline({ deadline }, view) {
  if (deadline == null) return [];
  const [x, text] = [view.x(deadline), `deadline ${deadline}`];
  if (x > view.right) return [label('limit beyond', view.right, 14, `${text} →`)];
  if (x < view.left) return [];
  return [path('deadline', [`M${x} ${view.top - 6}V${view.bottom}`]), label('limit', centredX(x, text, view), 14, text)];
}
