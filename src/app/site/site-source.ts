import { fromBinaryString } from '../../base/bytes.ts';
import type { Encoded } from '../../base/encodings.ts';
import { TreeringError } from '../../base/errors.ts';
import { readTextFile } from '../../diff/text-file.ts';
import { shortId } from '../../git/short-id.ts';
import { message } from '../../messages/messages.ts';
import { identify } from '../../outline/identity/identify.ts';
import { inheritWork } from '../../outline/identity/inherit-work.ts';
import { searchSteps, type SearchEntry } from '../../outline/search.ts';
import {
  linesFromPool,
  poolKey,
  SITE_FILES,
  stepsOfSite,
  unsealChecks,
  type LinePool,
  type SiteData,
  type SiteEntry,
  type SnapshotFile,
} from '../../publish/site/format.ts';
import { zipFiles } from '../../publish/zip/add-files.ts';
import { escapeHtml } from '../../render/html.ts';
import type { Snapshots, TutorialSource } from '../../render/tutorial.ts';
import { keepingLatest, loadData, loadPage, siteFile } from './load.ts';

/** The reader's view of an exported site. `firstPage` is the content that index.html came with. */
export function siteSource(site: SiteData, firstPage: ParentNode): TutorialSource {
  const indexes = new Map(site.contents.map(({ number }, index) => [number, index]));
  const entryOf = (number: string): SiteEntry =>
    site.contents[indexes.get(number) ?? 0] as SiteEntry;
  const page = keepingLatest(4, async (path) =>
    path === SITE_FILES.part(1) ? firstPage : loadPage(path),
  );
  const pool = keepingLatest(3, loadData<LinePool>);
  const searchEntries = keepingLatest(1, loadData<SearchEntry[]>);
  const encodings = new Map<string, string>();
  const listing = keepingLatest(4, async (path) => {
    const files = await loadData<SnapshotFile[]>(path);
    for (const { id, encoding } of files) if (encoding) encodings.set(id, encoding);
    return files;
  });
  const blob = keepingLatest(200, loadData<string>);
  const bytesOf = async (id: string): Promise<Uint8Array> =>
    fromBinaryString(atob(await blob(SITE_FILES.blob(id))));
  const pooledIn = new Map<string, number>();

  const snapshots: Snapshots = {
    ownFile: siteFile,
    async files(number) {
      const files = await listing(SITE_FILES.listing(entryOf(number).after));
      for (const file of files) pooledIn.set(poolKey(file), file.part);
      return files;
    },
    filesBefore: (number) => listing(SITE_FILES.listing(entryOf(number).before)),
    read: async ({ id }) => ({ bytes: await bytesOf(id), encoding: encodings.get(id) ?? 'UTF-8' }),
    notebook: (_, { id }) => loadData<string | null>(SITE_FILES.notebook(id)),
    zip: async (number) =>
      zipFiles(`step-${shortId(entryOf(number).commit)}`, await snapshots.files(number), ({ id }) =>
        bytesOf(id),
      ),
  };

  return {
    tutorial: site.tutorial,
    registered: registerSteps(site),
    contents: site.contents,
    snapshots: site.hasSnapshots ? snapshots : null,
    async about() {
      const html =
        (await loadPage(SITE_FILES.about)).querySelector('[data-fragment]')?.innerHTML ?? '';
      return html.replaceAll('<a href="index.html#', '<a href="#');
    },
    async step(number) {
      const holder = await page(SITE_FILES.part(entryOf(number).part));
      const article = holder.querySelector<HTMLElement>(`[data-step="${number}"]`);
      const part = (name: string): string => article?.querySelector(`.${name}`)?.innerHTML ?? '';
      const { sealed, ...facts } = JSON.parse(article?.dataset.files ?? '{}');
      return {
        intro: part('intro'),
        changes: part('changes'),
        entryPage: article?.dataset.page ?? null,
        hasCode: false,
        changed: [],
        renamedFrom: {},
        checks: sealed && unsealChecks(sealed),
        ...facts,
      };
    },
    async fragment(number, key) {
      const holder = await loadPage(SITE_FILES.fragment(indexes.get(number) ?? 0, key));
      return holder.querySelector('[data-fragment]')?.innerHTML ?? '';
    },
    async lines(number, file) {
      const part = pooledIn.get(poolKey(file)) || entryOf(number).part;
      const lines = linesFromPool(await pool(SITE_FILES.pool(part)), file);
      if (lines) return lines;
      // The pool leaves out what is binary or very large.
      if (site.hasSnapshots) return plainLines(await snapshots.read(file));
      throw new TreeringError(
        'not-included',
        message('This file is over 2 MB, so this site has only its changes.'),
        message('Look for the whole of it in the repository.'),
      );
    },
    search: async (query) => searchSteps(await searchEntries(SITE_FILES.search), query),
  };
}

/** Its ids hold. Where an earlier edition had others, this lets the work follow. */
async function registerSteps({ tutorial, register, contents }: SiteData): Promise<void> {
  const steps = stepsOfSite(contents);
  const read = { name: new URL('.', location.href).href, givenBy: register, steps };
  await inheritWork(tutorial, read);
  await identify(tutorial, read);
}

function plainLines(file: Encoded): string[] | null {
  return readTextFile(file)?.lines.map(escapeHtml) ?? null;
}
