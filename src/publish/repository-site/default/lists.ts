import { markup, type Content, type Markup } from './markup.ts';

export function entries(items: readonly Markup[], whenEmpty: string): Markup {
  if (items.length === 0) return markup`<p class="empty">${whenEmpty}</p>`;
  return markup`<ul class="entries">${items}</ul>`;
}

export function entry(title: Content, detail: Content, aside: Content): Markup {
  return markup`<li><div>${title}${detail && markup`<p>${detail}</p>`}</div><span class="aside">${aside}</span></li>`;
}

/** A fact with no value is left out. */
export function facts(all: Record<string, Content>): Markup {
  const rows = Object.entries(all)
    .filter(([, value]) => value)
    .map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`);
  return markup`<dl class="facts">${rows}</dl>`;
}
