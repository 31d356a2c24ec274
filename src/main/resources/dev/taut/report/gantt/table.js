// The runs as a table, a page at a time.

const PAGE_ROWS = 50;
const PRINTED_ROWS = 2000;

function addTable(section, schedule, showInChart) {
  const facts = factsOf(schedule, Infinity);
  const search = section.querySelector('input');
  const [previous, next] = section.querySelectorAll('[data-pages]');
  const all = schedule.jobs.flatMap((job) => job.runs);
  let [found, first] = [all, 0];

  const align = (fact) => (fact.number ? { class: 'number' } : {});
  const row = (run) => {
    const name = element('button', { class: 'link', title: 'Show in the chart' }, run.job.id);
    name.onclick = () => showInChart(run);
    // What was spent on a job stands once, so that its column adds up.
    const value = (fact) => (fact.once && run.piece > 1 ? '' : (fact.of(run) ?? ''));
    const cells = facts.map((fact) => element('td', align(fact), value(fact)));
    return element('tr', {}, element('td', {}, name), ...cells);
  };
  const show = (from = first, count = PAGE_ROWS) => {
    const page = found.slice(from, from + count);
    section.querySelector('tbody').replaceChildren(...page.map(row));
    section.querySelector('[role=status]').textContent = page.length
      ? `Rows ${from + 1}–${from + page.length} of ${found.length}`
      : 'No job has that name.';
    previous.disabled = from === 0;
    next.disabled = from + count >= found.length;
  };

  const headers = [{ name: 'Job' }, ...facts].map((fact) => element('th', { scope: 'col', ...align(fact) }, fact.name));
  section.querySelector('thead').append(element('tr', {}, ...headers));
  for (const button of [previous, next]) {
    button.hidden = all.length <= PAGE_ROWS;
    button.onclick = () => show((first += PAGE_ROWS * button.dataset.pages));
  }
  search.oninput = () => {
    const wanted = search.value.trim().toLowerCase();
    const matches = all.filter((run) => `${run.job.id} ${run.job.key ?? ''}`.toLowerCase().includes(wanted));
    const exact = (run) => run.job.id.toLowerCase() === wanted;
    found = matches.filter(exact).concat(matches.filter((run) => !exact(run)));
    show((first = 0));
  };
  addEventListener('beforeprint', () => show(0, PRINTED_ROWS));
  addEventListener('afterprint', () => show());
  section.hidden = false;
  show();
}
