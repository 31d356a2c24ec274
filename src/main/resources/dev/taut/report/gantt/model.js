// The schedule, from the document that GanttData writes. Jobs and runs are in order of start.

const COLOURS = 7;

function readSchedule(data) {
  const jobs = data.jobs.map((job, index) => ({ ...job, index, runs: [], before: [] }));
  for (const job of jobs) {
    job.after = (job.after ?? []).map((index) => jobs[index]);
    job.after.forEach((earlier) => earlier.before.push(job));
  }
  const runs = [];
  const add = ([index, start, end, length, resource, blocks]) => {
    const job = jobs[index];
    const run = { job, start, end, length, resource, blocks, index: runs.length };
    run.piece = job.runs.push(run);
    run.size = blocks.reduce((sum, count, at) => (at % 2 ? sum + count : sum), 0);
    runs.push(run);
  };
  data.runs.forEach(add);
  for (const summary of jobs.filter((job) => job.summary)) {
    const next = jobs.findIndex((job) => job.index > summary.index && job.level <= summary.level);
    const inside = jobs.slice(summary.index + 1, next < 0 ? undefined : next).flatMap((job) => job.runs);
    const start = inside.reduce((time, run) => Math.min(time, run.start), inside[0]?.start ?? 0);
    const end = inside.reduce((time, run) => Math.max(time, run.end), start);
    add([summary.index, start, end, Number((end - start).toPrecision(12)), null, []]);
  }
  for (const job of jobs.filter((job) => job.runs.length === 0)) {
    add([job.index, job.release ?? 0, job.release ?? 0, 0, null, []]);
  }
  colour(runs);
  const has = {
    wide: runs.some((run) => run.size > 1),
    instant: runs.some((run) => run.length === 0),
    pieces: runs.length > jobs.length,
    release: jobs.some((job) => job.release > 0),
    due: jobs.some((job) => job.due != null),
    after: jobs.some((job) => job.after.length > 0),
    cut: jobs.some((job) => job.cut > 0),
    cost: runs.some((run) => (run.job.cost ?? 0) !== (run.resource ?? 0)),
  };
  const { machines, deadline, facts, dates } = data;
  return { jobs, runs, has, machines, deadline, facts, dates, ...horizon(jobs, runs, deadline) };
}

// Colours only tell jobs apart, so each job avoids those that it follows on its machines.
function colour(runs) {
  const latestBit = [];
  for (const { job, blocks } of runs) {
    let avoided = 0;
    forEachRow(blocks, (machine) => (avoided |= latestBit[machine] ?? 0));
    let choice = job.index;
    while (choice < job.index + COLOURS && avoided & (1 << choice % COLOURS)) choice++;
    job.colour ??= choice % COLOURS;
    forEachRow(blocks, (machine) => (latestBit[machine] = 1 << job.colour));
  }
}

// The time to show. A limit so far away that it would flatten the bars is left outside.
function horizon(jobs, runs, deadline) {
  const first = runs.reduce((time, run) => Math.min(time, run.start), Infinity);
  const last = runs.reduce((time, run) => Math.max(time, run.end), -Infinity);
  if (!(last > first)) return { from: runs.length ? first : 0, to: runs.length ? first + 1 : 1 };
  const span = { from: first, to: last };
  const include = (time) => {
    if (time != null && time >= 2 * first - last && time <= 2 * last - first) {
      span.from = Math.min(span.from, time);
      span.to = Math.max(span.to, time);
    }
  };
  [0, deadline].forEach(include);
  for (const job of jobs) {
    [job.release, job.due, job.cut && job.runs.at(-1).end + job.cut].forEach(include);
  }
  return span;
}

// A layout gives each run its rows, as pairs of a first row (from 1) and a number of rows.

function byMachine(schedule) {
  const used = schedule.runs.reduce(
    (most, { blocks }) => (blocks.length ? Math.max(most, blocks.at(-2) + blocks.at(-1) - 1) : most),
    1,
  );
  // Taller rows push machines out of view, which is no use until a usual bar has room for a name.
  const lengths = Float64Array.from(schedule.runs, (run) => run.length).sort();
  const usual = lengths[lengths.length >> 1];
  return {
    perJob: false,
    timeFirst: usual > 0 ? Math.max(1, (schedule.to - schedule.from) / usual / 40) : 1,
    rows: schedule.machines > 2 * used + 8 ? used : Math.max(used, schedule.machines),
    name: (row) => `M${row}`,
    blocks: (run) => (run.length > 0 ? run.blocks : []),
  };
}

function byJob(schedule) {
  const rows = schedule.jobs.map((job) => [job.index + 1, 1]);
  return {
    perJob: true,
    timeFirst: 1,
    rows: rows.length,
    name: (row) => schedule.jobs[row - 1].id,
    indent: schedule.jobs[0]?.level && ((row) => 10 * (schedule.jobs[row - 1].level - 1)),
    blocks: (run) => rows[run.job.index],
  };
}

function forEachRow(blocks, visit) {
  for (let at = 0; at < blocks.length; at += 2) {
    for (let row = blocks[at]; row < blocks[at] + blocks[at + 1]; row++) visit(row);
  }
}

function holdsRow(blocks, row) {
  for (let at = 0; at < blocks.length; at += 2) {
    if (blocks[at] <= row && row < blocks[at] + blocks[at + 1]) return true;
  }
  return false;
}
