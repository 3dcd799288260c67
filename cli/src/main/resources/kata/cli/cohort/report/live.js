// The page as a dashboard: it asks the server for what has changed.

const POLL_MILLIS = 500;

source.detail = async id => {
  const response = await fetch(`page/learner?id=${encodeURIComponent(id)}`);
  return response.ok ? response.json() : {};
};

function setState(text, lost) {
  fill('state', text);
  byId('state').className = lost ? 'lost' : '';
}

async function poll() {
  try {
    const response = await fetch(`page/overview?since=${cohort.data?.revision ?? -1}`, {signal: AbortSignal.timeout(10000)});
    if (response.status === 200) {
      const data = await response.json();
      show(data);
      drawControls(data);
    }
    setState(response.ok ? 'live' : (await response.json()).error, !response.ok);
  } catch {
    setState('the server cannot be reached; trying again', true);
  }
  setTimeout(poll, POLL_MILLIS);
}

document.title = 'Cohort dashboard';
poll();
