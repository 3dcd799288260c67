// What every part of the page shares. Text is only ever added as text nodes.

const byId = id => document.getElementById(id);

/** The cohort as last received, with lookups. */
const cohort = {data: null, learners: new Map(), katas: new Map()};

/** How this page gets a learner's evidence, and what it can do to them. The report and the dashboard each fill it in. */
const source = {detail: null, actions: () => []};

/** Makes an element. Properties that start with "on" are listeners; children may be lists, and falsy ones are dropped. */
function el(tag, properties, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties || {})) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(child => child || child === 0));
  return node;
}

/** Replaces an element's content, unless it would look the same: a click or a selection survives an update. */
function fill(id, ...children) {
  const fresh = el('div', null, children);
  if (byId(id).innerHTML !== fresh.innerHTML) byId(id).replaceChildren(...fresh.childNodes);
}

const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const link = (text, onclick, title) => el('button', {class: 'link', onclick, title}, text);

const learnerLink = (id, kata) => link(cohort.learners.get(id).name, () => openDetail(id, kata), kata ? `${id}: ${kata}` : id);

/** One learner's result for one kata, or null when they have not started it. */
function cellOf(learner, kata) {
  if (!Object.hasOwn(learner.cells, kata.id)) return null;
  const [status, points, verified, attempts, hints, revealed, flagged] = learner.cells[kata.id];
  const score = `${points}/${kata.max}`;
  const [kind, mark, words] = {
    'passed': ['passed', '✓', `passed, ${score}`],
    'failed': ['failed', String(points), `not passed, ${score}`],
    'compile-error': ['broken', '!', 'does not compile'],
    'started': ['started', '·', 'started'],
  }[status] || ['broken', '?', 'nothing to grade'];
  const reported = !verified && status !== 'started';
  return {status, points, attempts, hints, revealed, flagged, mark,
    words: words + (verified ? ', verified' : reported ? ', self-reported' : ''),
    classes: kind + (reported ? ' reported' : '') + (flagged ? ' flagged' : '')};
}

/** Takes in new data, in which a learner who has not changed comes without cells, and draws it. */
function show(data) {
  for (const learner of data.learners) learner.cells ??= cohort.learners.get(learner.id)?.cells ?? {};
  cohort.data = data;
  cohort.learners = new Map(data.learners.map(learner => [learner.id, learner]));
  cohort.katas = new Map(data.katas.map(kata => [kata.id, kata]));
  drawOverview();
  drawHeatmap();
  refreshDetail();
}
