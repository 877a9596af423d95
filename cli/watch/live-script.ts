export const LIVE_PATH = '/.pecia/live';

/** What the preview adds to each page: it reloads after a run, and shows the run's errors over the page. */
export const LIVE_SCRIPT = `
const panel = document.createElement('pre');
panel.id = 'pecia-errors';
panel.setAttribute('role', 'alert');
panel.style.cssText = 'position:fixed;inset:auto 0 0;z-index:2147483647;max-height:50vh;overflow:auto;margin:0;' +
  'padding:1rem 1.5rem;background:#2b0f0f;color:#ffe9e6;font:14px/1.5 monospace;white-space:pre-wrap;direction:ltr';
const shown = new URL(document.currentScript.src).searchParams.get('version');
new EventSource('${LIVE_PATH}').onmessage = ({ data }) => {
  const { version, errors } = JSON.parse(data);
  if (version !== shown) return location.reload();
  panel.textContent = errors;
  if (errors) document.documentElement.append(panel);
  else panel.remove();
};
`;
