// The key to a chart, with only what its schedule has.

function legend(schedule, layout, view, drawn) {
  const { has } = schedule;
  const { perJob, rows } = layout;
  const bar = (width) => path('bar b0', [`M0 0h${width}v12H0z`]);
  const key = (text, ...sample) => element('li', {}, element('svg:svg', { 'aria-hidden': true }, ...sample), text);
  const shows = (name) => drawn.querySelector(`.${name}[d^=M]`);
  const link = schedule.jobs.some((job) => job.types) ? 'link between starts or ends' : 'must end before';
  const remark = (text) => element('li', { class: 'note' }, text);
  return [
    has.wide && !perJob &&
      key('holds 3 machines at once, not always side by side', bar(32), label('name', 16, 10, '×3')),
    has.pieces && key('interrupted, goes on later', bar(26), path('break', ['M25 0v12'])),
    has.cut && !perJob && key('shortened', bar(32), path('cut', ['M0 7h32v5H0z'])),
    has.cut && perJob && key('time cut', bar(16), path('cut framed', ['M16 1h16v10H16z'])),
    has.due && perJob && key('window, from release to due', path('window', ['M4 0H1v12h3M1 6h30M28 0h3v12h-3'])),
    has.release && !has.due && perJob && key('released, waiting', path('window', ['M4 0H1v12h3M1 6h30'])),
    has.after && perJob && key(shows('arrow') ? link : `${link}: point at a job`, path('arrow', ['M0 2h26v10m-3-4 3 4 3-4'])),
    has.instant && perJob && key('takes no time', path('instant', ['M16 2l4 4-4 4-4-4z'])),
    shows('critical') && key('decides the finish', path('critical', ['M1 1h30v10H1z'])),
    shows('summary') && key('summary', path('summary', ['M1 10V4h30v6'])),
    shows('weekend') && key('weekend', path('weekend', ['M16 0v12'])),
    shows('holiday') && key('holiday', path('holiday', ['M16 0v12'])),
    shows('crowd') && remark('Very thin bars run together: zoom in.'),
    !shows('crowd') && perJob && view.rowHeight < LABEL_HEIGHT && remark('Zoom in to see every name.'),
    !perJob && rows < schedule.machines && remark(`The machines after M${rows} stay idle.`),
  ].filter(Boolean);
}
