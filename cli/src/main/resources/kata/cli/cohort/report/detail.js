// One learner's katas, with the evidence of each failure and, on the dashboard, their code beside it.

let opened = null;

async function openDetail(id, kata) {
  opened = {id, kata, revision: -1};
  await refreshDetail();
  if (!opened) return;
  if (!byId('detail').open) byId('detail').showModal();
  byId('detail').querySelector(`[data-kata="${CSS.escape(kata || '')}"]`)?.scrollIntoView();
}

async function refreshDetail() {
  const wanted = opened;
  if (!wanted) return;
  const learner = cohort.learners.get(wanted.id);
  if (!learner) return byId('detail').close();
  if (learner.revision === wanted.revision) return;
  const details = await source.detail(learner.id);
  if (opened !== wanted) return;
  wanted.revision = learner.revision;
  fill('detail',
    el('div', {class: 'controls', 'data-learner': learner.id},
      el('h2', {id: 'detail-name'}, learner.name, learner.name !== learner.id && el('span', {class: 'soft'}, ` ${learner.id}`)),
      source.actions(learner),
      el('button', {autofocus: '', onclick: () => byId('detail').close()}, 'Close')),
    works(learner, details, wanted.kata));
}

/** The katas that they have not passed come first. */
function works(learner, details, chosen) {
  const started = cohort.data.katas.map(kata => [kata, cellOf(learner, kata)]).filter(([, cell]) => cell);
  started.sort(([, a], [, b]) => (a.status === 'passed') - (b.status === 'passed'));
  return [
    learner.problem && el('p', null, learner.problem),
    !started.length && !learner.problem && el('p', {class: 'soft'}, 'No kata started yet.'),
    started.map(([kata, cell]) => work(kata, cell, Object.hasOwn(details, kata.id) ? details[kata.id] : null, kata.id === chosen))];
}

function work(kata, cell, detail, isChosen) {
  const effort = [cell.attempts && count(cell.attempts, 'attempt'), cell.hints && count(cell.hints, 'hint'),
    cell.revealed && 'saw the solution'].filter(Boolean).join(', ');
  const head = [el('span', {class: `chip ${cell.classes}`}, cell.mark), ' ', el('code', null, kata.id), ` ${cell.words}`,
    cell.flagged ? el('b', null, '; the log claims a pass') : '', effort && el('span', {class: 'soft'}, ` (${effort})`)];
  if (!detail) return el('div', {class: 'work', 'data-kata': kata.id}, head);
  const evidence = [detail.note, ...detail.failures.map(failure => failure.message)].join('\n');
  return el('details', {class: 'work', 'data-kata': kata.id, open: isChosen || cell.status !== 'passed'},
    el('summary', null, head),
    el('div', {class: 'beside'},
      (detail.note || detail.failures.length > 0) && el('div', null,
        detail.note && el('pre', null, detail.note),
        detail.failures.map(failure => [el('div', null, `✗ ${failure.title}`), failure.message && el('pre', null, failure.message)])),
      detail.sources.length > 0 && el('div', null, detail.sources.map(file => listing(file, evidence)))));
}

/** A source file, in which the lines that the evidence names stand out. */
function listing(file, evidence) {
  const name = file.path.split('/').pop();
  const named = new Set(evidence.split(`${name}:`).slice(1).map(rest => parseInt(rest, 10)));
  const lines = el('pre', {class: 'source'});
  file.text.trimEnd().split('\n').forEach((line, i) => lines.append(el('span', {class: named.has(i + 1) && 'named'}, line)));
  return [el('div', {class: 'soft'}, file.path), lines];
}

byId('detail').addEventListener('close', () => { opened = null; });
