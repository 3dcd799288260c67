// The totals, the lists at the top, and the timeline.

const SHORT_LISTS = {needs: 8, stumbles: 5, flags: 4};
const expanded = new Set();

function drawOverview() {
  const {learners, katas, needs, flags, stumbles, warnings} = cohort.data;
  let results = 0, passed = 0, verified = 0;
  for (const learner of learners) {
    for (const [status, , isVerified] of Object.values(learner.cells)) {
      results += status !== 'started';
      passed += status === 'passed';
      verified += isVerified;
    }
  }
  fill('totals', `${count(learners.length, 'learner')}, ${count(katas.length, 'kata')}. `
    + `${passed.toLocaleString('en')} of ${count(results, 'result')} pass; ${verified.toLocaleString('en')} verified, `
    + `${(results - verified).toLocaleString('en')} self-reported. Attempts and hints are always self-reported.`);

  drawList('needs', needs, needRow, learners.length ? 'Nobody is stuck.' : 'No learners yet.');
  drawList('stumbles', stumbles, stumbleRow, 'No check is failing.');
  byId('flag-section').hidden = !flags.length && !warnings.length;
  drawList('flags', [...warnings, ...flags],
    item => typeof item === 'string' ? el('li', {class: 'wide'}, item) : needRow(item), '');
  drawTimeline();
}

function drawList(id, items, row, whenEmpty) {
  const all = expanded.has(id);
  const toggle = () => {
    if (!expanded.delete(id)) expanded.add(id);
    drawOverview();
  };
  fill(id,
    items.length ? el('ul', {class: 'rows'}, items.slice(0, all ? items.length : SHORT_LISTS[id]).map(row))
      : el('p', {class: 'soft'}, whenEmpty),
    items.length > SHORT_LISTS[id] && el('button', {class: 'link more', onclick: toggle}, all ? 'Show fewer' : `Show all ${items.length}`));
}

function needRow(need) {
  return el('li', null, learnerLink(need.learner, need.kata),
    el('span', null, need.kata && [el('code', null, need.kata), ' '], need.reason));
}

function stumbleRow(stumble) {
  const failing = stumble.learners.length;
  return el('li', null,
    el('span', null, el('meter', {value: failing, max: stumble.of, 'aria-hidden': 'true'}), `${failing} of ${stumble.of}`),
    el('span', null, el('code', null, stumble.kata), ' ',
      link(stumble.title, () => showOnly(stumble), 'Show who fails this')));
}

function drawTimeline() {
  const points = cohort.data.timeline
    .map(point => ({...point, time: Date.parse(point.at + '0000-01-01T00:00:00Z'.slice(point.at.length))}))
    .filter(point => !Number.isNaN(point.time));
  if (!points.length) return fill('timeline', el('p', {class: 'soft'}, "No learner's log has a pass yet."));
  const first = points[0], last = points.at(-1);
  const x = point => 2 + 96 * (point.time - first.time) / Math.max(1, last.time - first.time);
  const y = passes => 100 - 96 * passes / last.passes;
  const steps = points.flatMap((point, i) => [`${x(point)},${y(i ? points[i - 1].passes : 0)}`, `${x(point)},${y(point.passes)}`]);

  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.setAttribute('viewBox', '0 0 100 100');
  svg.setAttribute('preserveAspectRatio', 'none');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'polyline')).setAttribute('points', [...steps, `100,${y(last.passes)}`].join(' '));
  const label = point => point.at.length > 10 ? new Date(point.time).toLocaleString() : point.at;
  fill('timeline',
    el('p', {class: 'axis'}, `Katas passed by the whole cohort, from 0 to ${last.passes.toLocaleString('en')}. The times are from learners' logs.`),
    svg, el('div', {class: 'axis'}, el('span', null, label(first)), el('span', null, label(last))));
}
