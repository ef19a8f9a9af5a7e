// The parts that make an address show one step, in the app and in an exported site.

/** The whole tutorial that this page is a step of. It opens in the same mode, so no answer shows. */
export function wholeTutorial(hash = ''): string {
  const url = new URL(location.href);
  for (const part of ['embed', 'theme']) url.searchParams.delete(part);
  url.hash = hash;
  return url.href;
}

/** Before anything is drawn. With no `theme`, the browser hands a frame the colour scheme of the page around it. */
export function prepareForEmbed(): void {
  const query = new URLSearchParams(location.search);
  const { classList, dataset } = document.documentElement;
  classList.toggle('is-embed', Boolean(query.get('embed')));
  dataset.theme = query.get('theme') ?? '';
}
