const byId = (id) => document.getElementById(id);
const [form, text, model, copy, status, error, drawings, rows, conllu] =
  ['form', 'text', 'model', 'copy', 'status', 'error', 'drawings', 'rows', 'conllu'].map(byId);

/** Lets a newer request cancel the one before, whose answer could otherwise come last. */
let pending = new AbortController();

async function fetchJson(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error('The server does not answer. Is it still running?');
  });
  if (!response.ok) {
    throw new Error(`The server refused: ${await response.text()}`);
  }
  return response.json();
}

function show(answer) {
  // The server has escaped the text in the drawings, and the page's policy runs no inline script.
  const sections = new DOMParser().parseFromString(answer.html, 'text/html').querySelectorAll('section');
  drawings.replaceChildren(...sections);
  for (const wide of drawings.querySelectorAll('.tree, .lattices')) {
    wide.tabIndex = 0; // so that the arrow keys can scroll it
  }
  conllu.value = answer.conllu;
  rows.hidden = copy.disabled = answer.sentences === 0;
  const count = answer.sentences === 1 ? '1 sentence' : `${answer.sentences} sentences`;
  status.textContent =
    sections.length < answer.sentences ? `${count}; the first ${sections.length} are drawn.` : `${count}.`;
}

async function parse() {
  pending.abort();
  const { signal } = (pending = new AbortController());
  text.value ||= text.placeholder;
  error.textContent = '';
  status.textContent = 'Parsing…';
  drawings.ariaBusy = 'true';
  try {
    show(await fetchJson('page/parse', { method: 'POST', body: new FormData(form), signal }));
  } catch (failure) {
    if (signal.aborted) {
      return;
    }
    status.textContent = '';
    error.textContent = failure.message;
  }
  drawings.ariaBusy = 'false';
}

async function copyConllu() {
  try {
    await navigator.clipboard.writeText(conllu.value);
    status.textContent = 'Copied.';
  } catch {
    // Browsers offer the clipboard only on localhost and over HTTPS.
    rows.open = true;
    conllu.focus();
    conllu.select();
    status.textContent = document.execCommand('copy') ? 'Copied.' : 'Press Ctrl+C to copy.';
  }
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  parse();
});
form.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    parse();
  }
});
model.addEventListener('change', () => rows.hidden || parse());
copy.addEventListener('click', copyConllu);

try {
  const served = await fetchJson('models');
  model.replaceChildren(...Object.keys(served.models).map((id) => new Option(id, id)));
  model.value = served.default_model;
} catch (failure) {
  error.textContent = failure.message;
}
