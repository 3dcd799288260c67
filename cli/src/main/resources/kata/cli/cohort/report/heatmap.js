// The learner-by-kata table. It shows a page of learners at a time, which keeps a large cohort quick.

const PAGE_CELLS = 2400;
const PRINTED_COLUMNS = 32;
const view = {sort: 'name', descending: false, page: 0, only: null};

function shownKatas() {
  const track = byId('track').value;
  return cohort.data.katas.filter(kata => !track || kata.track === track);
}

function shownLearners(katas) {
  const words = byId('find').value.toLowerCase().trim();
  const list = cohort.data[byId('show').value];
  const ids = view.only ? new Set(view.only.learners) : list && new Set(list.map(need => need.learner));
  const key = learner => {
    if (view.sort === 'passed') return passedBy(learner, katas);
    const kata = cohort.katas.get(view.sort.replace('kata:', ''));
    return view.sort !== 'name' && kata ? cellOf(learner, kata)?.points ?? -1 : 0;
  };
  const names = new Intl.Collator(undefined, {numeric: true});
  return cohort.data.learners
    .filter(learner => (!ids || ids.has(learner.id)) && `${learner.name} ${learner.id} ${learner.section}`.toLowerCase().includes(words))
    .map(learner => [key(learner), learner])
    .sort(([a, first], [b, second]) => (a - b || names.compare(first.name, second.name)) * (view.descending ? -1 : 1))
    .map(([, learner]) => learner);
}

const passedBy = (learner, katas) => katas.filter(kata => learner.cells[kata.id]?.[0] === 'passed').length;

function drawHeatmap() {
  const chosen = byId('track').value;
  const tracks = [...new Set(cohort.data.katas.map(kata => kata.track))];
  fill('track', el('option', {value: ''}, 'all'), tracks.map(track => el('option', null, track)));
  byId('track').value = tracks.includes(chosen) ? chosen : '';

  const katas = shownKatas();
  const learners = shownLearners(katas);
  const pageRows = Math.max(15, Math.min(60, Math.floor(PAGE_CELLS / Math.max(1, katas.length))));
  const pages = Math.max(1, Math.ceil(learners.length / pageRows));
  view.page = Math.min(view.page, pages - 1);
  const start = view.page * pageRows;
  const rows = learners.slice(start, start + pageRows);
  const turn = (text, by) => el('button', {
    disabled: view.page + by < 0 || view.page + by >= pages, onclick: () => change({page: view.page + by})}, text);
  fill('pager',
    view.only && [el('button', {onclick: () => change({only: null})}, `Failing "${view.only.title}" ✕`), ' '],
    pages > 1 && [turn('Previous', -1), ` ${start + 1} to ${start + rows.length} of ${learners.length} `, turn('Next', 1)]);
  fill('heatmap', rows.length ? table(rows, katas, katas) : el('p', {class: 'soft'}, 'No learner matches.'));
}

function table(learners, katas, counted) {
  const heading = (text, sort, kind) => el('th',
    {class: kind, scope: 'col', 'aria-sort': view.sort === sort && (view.descending ? 'descending' : 'ascending')},
    link(text, () => change({sort, descending: view.sort === sort && !view.descending}), 'Sort by this'));
  return el('table', {class: 'map'},
    el('thead', null, el('tr', null, heading('Learner', 'name'), heading('Passed', 'passed'),
      katas.map(kata => heading(kata.id, `kata:${kata.id}`, 'kata')))),
    el('tbody', null, learners.map(learner => el('tr', {'data-learner': learner.id},
      el('th', {scope: 'row'}, learnerLink(learner.id)),
      el('td', {class: 'count'}, passedBy(learner, counted)),
      katas.map(kata => {
        const cell = cellOf(learner, kata);
        return cell ? el('td', {class: cell.classes, title: `${kata.id}: ${cell.words}`, 'data-kata': kata.id}, cell.mark) : el('td');
      })))));
}

/** Paper neither pages nor scrolls: it gets every row that is filtered in, in tables narrow enough to fit. */
function printedHeatmap() {
  const katas = shownKatas();
  const learners = shownLearners(katas);
  const tables = [];
  for (let start = 0; start < katas.length; start += PRINTED_COLUMNS) {
    tables.push(table(learners, katas.slice(start, start + PRINTED_COLUMNS), katas));
  }
  return tables;
}

function change(changes) {
  Object.assign(view, {page: 0}, changes);
  drawHeatmap();
}

function showOnly(stumble) {
  change({only: stumble});
  byId('heatmap-section').scrollIntoView();
}

for (const id of ['find', 'track', 'show']) byId(id).addEventListener('input', () => change({only: null}));

byId('heatmap').addEventListener('click', event => {
  const cell = event.target.closest('td');
  if (cell) openDetail(cell.parentNode.dataset.learner, cell.dataset.kata);
});

addEventListener('beforeprint', () => {
  const tables = el('div', {id: 'printed-heatmap'}, printedHeatmap());
  byId('heatmap').after(tables);
  addEventListener('afterprint', () => tables.remove(), {once: true});
});
