// The bars and their labels. Bars of one colour share one path, and those too thin to tell apart
// merge into one shape, so that the page's work depends on its pixels and not on the jobs.

const THINNEST_BAR = 2.5;
const MOST_SLIVERS = 20000;
const LABEL_HEIGHT = 14;

const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `11px ${getComputedStyle(document.body).fontFamily}`;
const widthOf = (text) => ruler.measureText(text).width;

const pixel = (value) => Math.round(value * 10) / 10;
const rectangle = ({ x, y, width, height }) =>
  `M${pixel(x)} ${pixel(y)}h${pixel(width)}v${pixel(height)}h${-pixel(width)}z`;
const path = (name, steps) => element('svg:path', { class: name, d: steps.join('') });
const label = (name, x, y, text) => element('svg:text', { class: name, x, y }, text);

// Returns the text, or enough of its start to be of use, or nothing.
function shortened(text, room) {
  if (text.length < room && widthOf(text) <= room) return text;
  const letters = [...text.slice(0, room / 2)];
  while (letters.length > 2 && widthOf(letters.join('') + '…') > room) letters.pop();
  return letters.length > 2 ? letters.join('') + '…' : '';
}

// Returns the parts of a run that are in view.
function boxesOf(run, layout, view) {
  const x = Math.max(view.left, view.x(run.start));
  const width = Math.min(view.right, view.x(run.end)) - x;
  const blocks = width < 0 ? [] : layout.blocks(run);
  // Between thin rows of machines, a margin would look like idle time.
  const margin = layout.perJob ? view.rowHeight / 5 : clamp((view.rowHeight - 4) / 12, 0, 1);
  const boxes = [];
  for (let at = 0; at < blocks.length; at += 2) {
    const y = Math.max(view.top, view.y(blocks[at]) + margin);
    const height = Math.min(view.bottom, view.y(blocks[at] + blocks[at + 1]) - margin) - y;
    if (height > 0) boxes.push({ x, y, width, height });
  }
  return boxes;
}

// Returns the fullest label that fits a box, turned upright if the box is tall and narrow.
function barLabel({ job, size, piece }, { x, y, width, height }) {
  if (Math.min(width, height) < LABEL_HEIGHT) return [];
  const full = job.id + (size > 1 ? ` ×${size}` : '') + (job.runs.length > 1 ? ` (${piece}/${job.runs.length})` : '');
  const upright = height > width && shortened(job.id, width - 5) !== job.id;
  const room = (upright ? height : width) - 5;
  const text = shortened(full, room) === full ? full : shortened(job.id, room);
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  const name = label('name', middleX, middleY + 4, text);
  if (upright) name.setAttribute('transform', `rotate(-90 ${middleX} ${middleY})`);
  return text ? [name] : [];
}

// Thin bars: the pixels that they touch, so that none vanishes, and their colours while they are few.
class Crowd {
  constructor(view) {
    this.slivers = [];
    this.columns = Math.ceil(view.right) + 2;
    this.touched = new Uint8Array(this.columns * Math.ceil(view.bottom + 1));
  }

  add(box, colour) {
    const { x, y, width, height } = box;
    if (this.slivers.length <= MOST_SLIVERS) this.slivers.push([colour, box]);
    const [left, top] = [Math.round(x), Math.round(y)];
    const right = Math.max(left + 1, Math.round(x + width));
    for (let line = top; line < Math.max(top + 1, Math.round(y + height)); line++) {
      for (let column = left; column < right; column++) this.touched[line * this.columns + column] = 1;
    }
  }

  paths() {
    const steps = [];
    for (let at = this.touched.indexOf(1); at >= 0; ) {
      const end = this.touched.indexOf(0, at);
      steps.push(`M${at % this.columns} ${Math.floor(at / this.columns) + 0.5}h${end - at}`);
      at = this.touched.indexOf(1, end);
    }
    const colours = Array.from({ length: COLOURS }, () => []);
    if (this.slivers.length <= MOST_SLIVERS) {
      this.slivers.forEach(([colour, box]) => colours[colour].push(rectangle(box)));
    }
    return [path('crowd', steps), ...colours.map((boxes, colour) => path(`sliver b${colour}`, boxes))];
  }
}

function drawBars(schedule, layout, view) {
  const colours = Array.from({ length: COLOURS }, () => []);
  const [crowd, strips, breaks, instants, labels] = [new Crowd(view), [], [], [], []];
  for (const run of schedule.runs) {
    for (const box of boxesOf(run, layout, view)) {
      if (run.length === 0 && box.height > 4) {
        instants.push(`M${box.x} ${box.y + box.height / 2 - 4}l4 4-4 4-4-4z`);
      } else if (box.width < THINNEST_BAR || (layout.perJob && box.height < 1)) {
        crowd.add(box, run.job.colour);
      } else {
        box.width -= 1;
        colours[run.job.colour].push(rectangle(box));
        if (box.height < 6) continue;
        if (run.piece < run.job.runs.length && view.x(run.end) <= view.right && box.width > 3) {
          breaks.push(`M${box.x + box.width - 1} ${box.y}v${box.height}`);
        }
        if (layout.perJob) continue;
        if (run.job.cut > 0) {
          const height = Math.min(6, box.height / 4);
          box.height -= height;
          strips.push(rectangle({ ...box, y: box.y + box.height, height }));
        }
        labels.push(...barLabel(run, box));
      }
    }
  }
  return [
    ...crowd.paths(),
    ...colours.map((steps, colour) => path(`bar b${colour}`, steps)),
    path('cut', strips),
    path('break', breaks),
    path('instant', instants),
    ...labels,
  ];
}
