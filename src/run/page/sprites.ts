import type { StepFiles } from './step-files.ts';

const OWN_LINK = /(^#|url\(\s*["']?#)(?=[^\s"')]+)/g;

/**
 * `<use>` loads nothing from a data URL, so the file that it names is put in the page, unseen.
 * This gives a function from a file's path and an id in it to the id that it then has.
 */
export function spriteKeeper(files: StepFiles): (use: Element, path: string, id: string) => string {
  const prefixes = new Map<string, string>();
  return (use, path, id) => {
    const prefix = prefixes.get(path) ?? `treering-sprite-${prefixes.size}-`;
    prefixes.set(path, prefix);
    const root = use.getRootNode();
    const holder = root instanceof ShadowRoot ? root : document.documentElement;
    if (!holder.querySelector(`#${prefix}`)) holder.append(unseen(files.text(path), prefix));
    return prefix + (id || 'whole');
  };
}

function unseen(text: string, prefix: string): Element {
  const sprite = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  for (const script of sprite.querySelectorAll('script')) script.remove();
  sprite.id ||= 'whole';
  for (const element of [sprite, ...sprite.querySelectorAll('*')]) {
    for (const attribute of element.attributes) {
      const { localName, value } = attribute;
      if (localName === 'id') attribute.value = prefix + value;
      else if (localName === 'href' || value.includes('url('))
        attribute.value = value.replace(OWN_LINK, `$1${prefix}`);
    }
  }
  const holder = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  holder.id = prefix;
  // Gradients are not drawn from inside `display: none`.
  holder.style.cssText = 'all: initial; position: absolute; width: 0; height: 0; overflow: hidden';
  holder.ariaHidden = 'true';
  holder.append(sprite);
  return holder;
}
