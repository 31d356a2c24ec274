// One Gantt chart: what it shows, and which run is chosen.

const PRINTED_WIDTH = 720;

class Chart {
  constructor(section, schedule, layout) {
    Object.assign(this, { section, schedule, layout, chosen: null, planned: false });
    this.view = new Viewport(schedule, layout);
    this.facts = factsOf(schedule, 12);
    this.svg = section.querySelector('.stage > svg');
    this.tip = section.querySelector('.tip');
    this.overlay = element('svg:g', { class: 'screen-only' });
    section.hidden = false;
    this.resize();
    new ResizeObserver(() => requestAnimationFrame(() => this.resize())).observe(this.svg.parentNode);
    addEventListener('beforeprint', () => this.resize(PRINTED_WIDTH));
    addEventListener('afterprint', () => this.resize());
  }

  resize(width = Math.max(200, this.svg.parentNode.clientWidth)) {
    if (width === this.width) return;
    const { layout, view } = this;
    let longest = '';
    for (let row = layout.perJob ? 1 : layout.rows; row <= layout.rows; row++) {
      if (layout.name(row).length > longest.length) longest = layout.name(row);
    }
    this.width = width;
    view.fit(clamp(widthOf(longest.slice(0, 80)) * 1.1 + (layout.indent ? 40 : 14), 44, width / 4), width - 10);
    this.svg.setAttribute('viewBox', `0 0 ${width} ${view.bottom + 24}`);
    this.draw();
  }

  // Draws once, however many events come before the next frame.
  drawSoon() {
    if (!this.planned) requestAnimationFrame(() => this.draw());
    this.planned = true;
  }

  draw() {
    const { schedule, layout, view, section } = this;
    const [x, y, width, height] = [view.left - 5, view.top, view.width + 10, view.height];
    const clipped = element('svg:svg', { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
    this.overlay.replaceChildren();
    clipped.append(...drawDaysOff(schedule, view), ...drawMarks(schedule, layout, view));
    const tasks = { ...layout, blocks: (run) => (run.job.summary ? [] : layout.blocks(run)) };
    clipped.append(...drawBars(schedule, tasks, view), ...drawChain(schedule, layout, view), this.overlay);
    this.svg.replaceChildren(...drawAxes(schedule, layout, view), clipped, ...drawDeadline(schedule, view));
    this.svg.classList.toggle('zoomed', view.zoom > 1);
    section.querySelector('.legend').replaceChildren(...legend(schedule, layout, view, clipped));
    this.planned = false;
    this.choose(this.chosen, this.chosenRow);
  }

  // Shows a run's details beside its bar in the given row, or hides them.
  choose(run, row = run && this.layout.blocks(run)[0]) {
    const { view, tip } = this;
    if (run && run !== this.chosen) tip.replaceChildren(...details(run, this.facts));
    Object.assign(this, { chosen: run, chosenRow: row });
    this.overlay.replaceChildren(...(run ? drawChosen(run.job, this.layout, view) : []));
    tip.hidden = !run || view.x(run.end) < view.left || view.x(run.start) > view.right;
    if (tip.hidden) return;
    const right = view.nearX(run.end) + 10;
    const left = right + tip.offsetWidth <= this.width ? right : view.nearX(run.start) - 10 - tip.offsetWidth;
    const below = clamp(view.y(row + 1), view.top, view.bottom) + 6;
    const fits = this.svg.getBoundingClientRect().top + below + tip.offsetHeight <= innerHeight;
    tip.style.left = `${Math.max(0, left)}px`;
    tip.style.top = `${fits ? below : below - view.rowHeight - 12 - tip.offsetHeight}px`;
  }

  // Returns the run of a row that is nearest to a time, if any is within reach.
  nearest(row, time, reach) {
    let found = null;
    for (const run of this.schedule.runs) {
      const distance = Math.max(run.start - time, time - run.end);
      if (distance < reach && holdsRow(this.layout.blocks(run), row)) [found, reach] = [run, distance];
    }
    return found;
  }

  // Chooses a run and brings it into view, zooming in if it is too small to see.
  reveal(run, row = this.layout.blocks(run)[0], enlarge = false) {
    const { view } = this;
    if (enlarge) {
      const wider = run.length > 0 ? 40 / (run.length * view.pixelsPerTime) : 1;
      view.zoomBy(Math.max(1, wider, this.layout.perJob ? READABLE_ROW / view.rowHeight : 1));
    }
    const inTime = view.x(run.start) >= view.left && view.x(run.end) <= view.right;
    if (enlarge || !inTime || row <= view.firstRow || row >= view.lastRow) {
      view.place((run.start + run.end) / 2, row + 0.5);
      this.drawSoon();
    }
    this.choose(run, row);
  }
}
