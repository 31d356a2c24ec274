// What surrounds the bars: windows, pauses, the time cut, and precedence.

const MOST_ARROWS = 300;

const jobsInView = (schedule, view) => schedule.jobs.slice(view.firstRow - 1, view.lastRow);

// A job's window as a line from its release to its due time, or to its start if it has none.
function windowSteps(job, view, y, reach) {
  if (!(job.release > 0) && job.due == null) return '';
  const bracket = (x, inward) => `M${x + inward} ${y - reach}H${x}V${y + reach}h${inward}`;
  const from = view.nearX(job.release ?? job.runs[0].start);
  const to = view.nearX(job.due ?? job.runs[0].start);
  const serif = reach > 3 ? 3 : 0;
  return (
    `M${from} ${y}H${to}` +
    (job.release != null ? bracket(from, serif) : '') +
    (job.due != null ? bracket(to, -serif) : '')
  );
}

// An arrow for each link from one job to another.
function arrow(earlier, later, layout, view) {
  const types = later.types?.filter((type, at) => later.after[at] === earlier) ?? ['FS'];
  return types.map((type) => typedArrow(earlier, later, type, layout, view)).join('');
}

function typedArrow(earlier, later, type, layout, view) {
  const [from, to] = [earlier.runs.at(-1), later.runs[0]];
  const [fromRow, toRow] = [layout.blocks(from)[0], layout.blocks(to)[0]];
  if (!fromRow || !toRow) return '';
  const nearY = (row) => clamp(view.y(row), view.top - 12, view.bottom + 12);
  const tail = `M${view.nearX(type[0] === 'S' ? from.start : from.end)} ${nearY(fromRow + 0.5)}`;
  if (fromRow === toRow) return `${tail}H${view.nearX(to.start)}m-4-3 4 3-4 3`;
  const down = Math.sign(toRow - fromRow);
  const inset = Math.min(4, (to.length * view.pixelsPerTime) / 2);
  const x = type[1] === 'F' ? view.nearX(to.end) - inset : view.nearX(to.start) + inset;
  return `${tail}H${x}V${nearY(toRow + 0.5 - 0.3 * down)}m-3 ${-4 * down}l3 ${4 * down}l3 ${-4 * down}`;
}

function drawMarks(schedule, layout, view) {
  if (!layout.perJob || view.rowHeight < 1.5) return [];
  const [windows, pauses, cuts, summaries] = [[], [], [], []];
  const jobs = jobsInView(schedule, view);
  for (const job of jobs) {
    const y = view.y(job.index + 1.5);
    const [first, last] = [job.runs[0], job.runs.at(-1)];
    windows.push(windowSteps(job, view, y, view.rowHeight * 0.4));
    if (job.summary) summaries.push(`M${view.nearX(first.start)} ${y + 4}V${y - 1}H${view.nearX(first.end)}V${y + 4}`);
    if (first !== last) pauses.push(`M${view.nearX(first.end)} ${y}H${view.nearX(last.start)}`);
    if (job.cut > 0) {
      const [x, height] = [view.nearX(last.end), view.rowHeight * 0.5];
      cuts.push(rectangle({ x, y: y - height / 2, width: view.nearX(last.end + job.cut) - x, height }));
    }
  }
  const links = jobs.flatMap((job) => [...new Set(job.after)].map((earlier) => [earlier, job]));
  const legible = view.rowHeight >= 6 && links.length <= MOST_ARROWS;
  const arrows = legible ? links.map(([earlier, job]) => arrow(earlier, job, layout, view)) : [];
  const weight = view.rowHeight < LABEL_HEIGHT ? ' faint' : '';
  const marks = [path('window' + weight, windows), path('pause', pauses), path('summary', summaries)];
  return [...marks, path('cut framed', cuts), path('arrow' + weight, arrows)];
}

/** Outlines the jobs that decide the finish. */
function drawChain(schedule, layout, view) {
  const runs = schedule.runs.filter((run) => run.job.critical);
  return runs.length ? [path('critical', runs.flatMap((run) => boxesOf(run, layout, view)).map(rectangle))] : [];
}

// Outlines every part of a job, and shows its own window and precedence.
function drawChosen(job, layout, view) {
  const outline = (runs) => runs.flatMap((run) => boxesOf(run, layout, view)).map(rectangle);
  const row = layout.blocks(job.runs[0])[0];
  const reach = Math.max(5, view.rowHeight * 0.4);
  const y = view.y(row + 0.5) + (layout.perJob ? 0 : reach);
  return [
    path('window strong', row ? [windowSteps(job, view, y, layout.perJob ? reach : 4)] : []),
    path('related', outline([...job.after, ...job.before].flatMap((other) => other.runs))),
    path('arrow strong', [
      ...job.after.map((earlier) => arrow(earlier, job, layout, view)),
      ...job.before.map((later) => arrow(job, later, layout, view)),
    ]),
    path('chosen', outline(job.runs)),
  ];
}
