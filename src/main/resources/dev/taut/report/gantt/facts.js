// What there is to say about a run, for the details and the table alike.
// Names enter the page only through element(), as text.

function element(tag, attributes = {}, ...children) {
  const made = tag.startsWith('svg:')
    ? document.createElementNS(document.querySelector('svg').namespaceURI, tag.slice(4))
    : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function listed(items, most) {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function machineRanges({ blocks }) {
  const ranges = [];
  for (let at = 0; at < blocks.length; at += 2) {
    const [first, count] = [blocks[at], blocks[at + 1]];
    ranges.push(count > 1 ? `${first}–${first + count - 1}` : first);
  }
  return ranges;
}

// Returns the facts that this schedule has. A list is cut short after `most` items.
function factsOf({ has, runs, facts, machines }, most) {
  const number = (name, of) => ({ name, of, number: true });
  const list = (name, of) => ({ name, of: (run) => listed(of(run), most) });
  const once = (fact) => ({ ...fact, once: true });
  // A job that was cut to nothing has no place in time.
  const placed = (time) => (run) => (run.size > 0 || machines === 0 || run.length > 0 ? run[time] : null);
  const piece = (run) => (run.job.runs.length > 1 ? `${run.piece} of ${run.job.runs.length}` : null);
  const cuts = (run) => (run.job.cuts ?? []).map(([time, amount]) => `${amount} at time ${time}`);
  return [
    runs.some((run) => run.job.key) && { name: 'Id', of: (run) => run.job.key },
    has.pieces && { name: 'Piece', of: piece },
    has.wide && number('Size', (run) => run.size),
    machines > 0 && list(has.wide ? 'Machines' : 'Machine', machineRanges),
    number('Start', placed('start')),
    number('End', placed('end')),
    number('Length', (run) => run.length),
    (has.release || has.due) && number('Release', (run) => run.job.release),
    has.due && number('Due', (run) => run.job.due),
    has.cut && once(number('Time cut', (run) => run.job.cut)),
    runs.some((run) => run.resource != null) && number('Resource', (run) => run.resource),
    has.cost && once(number('Cost', (run) => run.job.cost)),
    runs.some((run) => run.job.cuts) && once(list('Cuts', cuts)),
    has.after && list('After', (run) => run.job.after.map((job, at) => `${job.id} ${run.job.types?.[at] ?? ''}`.trim())),
    ...facts.map((name, at) => ({ name, of: (run) => run.job.facts[at] })),
    runs.some((run) => run.job.critical) && { name: 'Decides the finish', of: (run) => run.job.critical && 'yes' },
  ].filter(Boolean);
}

function details(run, facts) {
  const lines = facts
    .filter((fact) => (fact.of(run) ?? '') !== '')
    .flatMap((fact) => [element('dt', {}, fact.name), element('dd', {}, fact.of(run))]);
  return [element('strong', {}, run.job.id), element('dl', {}, ...lines)];
}
