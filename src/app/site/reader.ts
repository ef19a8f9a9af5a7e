// The script of an exported site's index.html: it swaps the plain pages for the reader.
import '../../base/older-browsers.ts';
import { mount } from 'svelte';
import { SITE_FILES, type SiteData } from '../../publish/site/format.ts';
import { prepareForEmbed } from '../embed/embed-address.ts';
import { language } from '../language/language.svelte.ts';
import { learners } from '../learner/learners.svelte.ts';
import { releaseStorageOnLeaving } from '../offline/safari.ts';
import '../styles/reader.css';
import { loadData } from './load.ts';
import { siteSource } from './site-source.ts';
import Site from './Site.svelte';

const { classList } = document.documentElement;
classList.add('starting');
prepareForEmbed();
releaseStorageOnLeaving();

addEventListener('DOMContentLoaded', async () => {
  try {
    const [site] = await Promise.all([
      loadData<SiteData>(SITE_FILES.tutorial),
      language.loadWhole(),
      learners.start(),
    ]);
    const plain = document.querySelector('.static');
    plain?.remove();
    if (plain)
      mount(Site, { target: document.body, props: { site, source: siteSource(site, plain) } });
  } finally {
    // If the reader cannot start, the plain page is still there to read.
    classList.remove('starting');
  }
});
