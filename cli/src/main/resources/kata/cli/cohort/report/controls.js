// What the instructor can change from the dashboard.

async function post(route, body, question) {
  if (question && !confirm(question)) return;
  try {
    const response = await fetch(`page/${route}`, {
      method: 'POST', headers: {'Content-Type': 'application/json', 'X-Kata-Page': '1'}, body: JSON.stringify(body)});
    if (!response.ok) alert((await response.json()).error);
  } catch {
    alert('The server cannot be reached, so nothing was changed.');
  }
}

const targetName = target => target.replace('track:', 'track ');

source.actions = learner => [
  learner.joined && el('button', {onclick: () => post('release', {id: learner.id},
    `Let ${learner.name} join from a new machine? The old one stops sending, and their work is kept.`)}, 'Let rejoin'),
  el('button', {class: 'danger', onclick: () => post('delete', {id: learner.id},
    `Delete ${learner.name} with all their results and code? This cannot be undone.`)}, 'Delete')];

/** The forms are made once, so that an update never clears what is being typed. */
function makeControls(targets) {
  const target = el('select', {id: 'target'}, targets.map(value => el('option', {value}, targetName(value))));
  const due = el('input', {id: 'due', type: 'date'});
  const scores = el('select', {id: 'scores', oninput: drawExports}, ['verified', 'self-reported'].map(kind => el('option', null, kind)));
  byId('class').append(
    el('div', {class: 'controls'}, el('code', {id: 'join'}),
      el('button', {id: 'new-code', onclick: () => post('join-code', {},
        'Change the join code? Learners who have joined stay in.')}, 'Change the code')),
    el('h3', null, 'Assignments'),
    el('ul', {id: 'assignments', class: 'rows'}),
    el('div', {class: 'controls'}, el('label', null, 'Kata or track ', target), el('label', null, 'Due ', due),
      el('button', {id: 'assign', onclick: () => post('assign', {target: target.value, due: due.value})}, 'Assign')),
    el('h3', null, 'Export'),
    el('div', {class: 'controls'}, el('label', null, 'Scores ', scores), el('span', {id: 'exports'})),
    el('p', {class: 'soft'}, 'Scores are self-reported until you run ', el('code', null, 'kata cohort grade'),
      ', which you can do while this server runs.'));
  byId('class-section').hidden = false;
  drawExports();
}

function drawExports() {
  fill('exports', ['CSV', 'Canvas', 'Moodle'].map(format => [
    el('a', {class: 'button', href: `export?format=${format.toLowerCase()}&scores=${byId('scores').value}`}, format), ' ']));
}

function drawControls(data) {
  if (byId('class-section').hidden) makeControls(data.targets);
  fill('join', data.join);
  fill('assignments', data.assignments.map(({target, due}) => el('li', {class: 'wide'},
    el('code', null, targetName(target)), due ? ` due ${due} ` : ' ', link('Remove', () => post('unassign', {target})))));
}
