import { option, type BookConfig, type Settings } from './config.ts';
import type { Report } from './report.ts';

const SERVICES = [
  {
    key: 'typekit',
    purpose: 'fonts from use.typekit.net',
    scripts: (id: string): string =>
      `<script src="https://use.typekit.net/${id}.js"></script>\n<script>window.Typekit?.load();</script>`,
  },
  {
    key: 'clicky',
    purpose: 'visitor tracking from static.getclicky.com',
    scripts: (id: string): string =>
      `<script async data-id="${id}" src="https://static.getclicky.com/js"></script>`,
  },
];

function idOf(options: Settings, key: string): string | null {
  const id = option(options, key, 'id');
  return /^[\w-]+$/.test(id) ? id : null;
}

export function thirdPartyScripts(options: Settings): string {
  const tags: string[] = [];
  for (const { key, scripts } of SERVICES) {
    const id = idOf(options, key);
    if (id) tags.push(scripts(id));
  }
  return tags.join('\n');
}

export function thirdPartyNames(options: Settings): string[] {
  return SERVICES.filter(({ key }) => idOf(options, key)).map(({ purpose }) => purpose);
}

export function withoutThirdParties(options: Settings): Settings {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !SERVICES.some(({ key }) => key === name)),
  );
}

export function noteThirdParties({ options, placeOf }: BookConfig, report: Report): void {
  for (const { key, purpose } of SERVICES.filter((service) => options[service.key])) {
    const message = idOf(options, key)
      ? `“${key}” makes the downloaded pages load a third-party script: ${purpose}. The preview, the EPUB and print leave it out.`
      : `“${key}” is ignored, because it has no “id” of letters and digits.`;
    report.notes.push({ ...placeOf(key), message });
  }
}
