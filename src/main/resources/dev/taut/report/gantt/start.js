// Fills the sections that Gantt has put on the page.

const schedule = readSchedule(JSON.parse(document.getElementById('schedule').textContent));
const charts = [];
if (schedule.machines > 0) charts.push(new Chart(document.getElementById('by-machine'), schedule, byMachine(schedule)));
if (!charts.length || ['instant', 'pieces', 'release', 'due', 'after', 'cut'].some((feature) => schedule.has[feature])) {
  charts.push(new Chart(document.getElementById('by-job'), schedule, byJob(schedule)));
}
charts.forEach(addControls);

addTable(document.getElementById('runs'), schedule, (run) => {
  const chart = charts.at(-1);
  chart.section.scrollIntoView();
  chart.reveal(run, undefined, true);
  chart.svg.focus({ preventScroll: true });
  chart.tip.scrollIntoView({ block: 'nearest' });
});
