/** A step's HTML with only its words left, for a learner who is to write the code. */
export function withoutDiffs(html: string, isBelowTools: boolean): string {
  const template = document.createElement('template');
  template.innerHTML = html;
  const { content } = template;
  for (const file of content.querySelectorAll('.file, .questions')) file.remove();
  if (!isBelowTools) return template.innerHTML;
  return [...content.children]
    .filter((child) => child.matches('.prose'))
    .map((child) => child.outerHTML)
    .join('');
}
