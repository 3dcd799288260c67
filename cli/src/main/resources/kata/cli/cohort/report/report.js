// The page as a file: all of its data is in it.

const embedded = JSON.parse(byId('data').textContent);
const detailsById = new Map(embedded.details.map(detail => [detail.id, detail.katas]));
source.detail = id => detailsById.get(id);
fill('state', `as of ${new Date(embedded.made).toLocaleString()}`);
show(embedded);

// On paper there is nothing to click, so each learner's failures follow the tables.
addEventListener('beforeprint', () => fill('printed', shownLearners(shownKatas()).map(learner => {
  const failing = works(learner, detailsById.get(learner.id)).flat().filter(node => node && node.tagName !== 'DIV');
  return failing.length > 0 && [el('h3', null, learner.name), failing];
})));
