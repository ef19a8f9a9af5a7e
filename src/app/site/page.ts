// The script of an exported site's other pages. With JavaScript, each hands its content to the
// reader, or redirects to it.
import { LOADER_FRAME } from '../../publish/site/format.ts';

if (window.name === LOADER_FRAME && location.protocol === 'file:') {
  addEventListener('DOMContentLoaded', () => parent.postMessage(document.body.innerHTML, '*'));
} else {
  const hash = location.hash || `#${document.documentElement.dataset.firstStep}`;
  location.replace(`index.html${location.search}${hash}`);
}
