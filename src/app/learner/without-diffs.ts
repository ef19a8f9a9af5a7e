const AT_THE_DESK = '.file, .questions';

function without(html: string, selector: string): HTMLTemplateElement {
  const template = document.createElement('template');
  template.innerHTML = html;
  for (const each of template.content.querySelectorAll(selector)) each.remove();
  return template;
}

/** A step's title and words, with nothing about its commit either. */
export function taskOnly(intro: string): string {
  return without(intro, `${AT_THE_DESK}, .byline, .trailers`).innerHTML;
}

/** A step's HTML with only its words left, for a learner who is to write the code. */
export function withoutDiffs(html: string, isBelowTools: boolean): string {
  const template = without(html, AT_THE_DESK);
  if (!isBelowTools) return template.innerHTML;
  return [...template.content.children]
    .filter((child) => child.matches('.prose'))
    .map((child) => child.outerHTML)
    .join('');
}
