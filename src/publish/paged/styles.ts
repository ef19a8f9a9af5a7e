import diffsCss from '../../render/styles/paged-diffs.css?raw';
import phoneCss from '../../render/styles/paged-phone.css?raw';
import pagedCss from '../../render/styles/paged.css?raw';
import { hangRules } from './code-lines.ts';

/** What an EPUB and paper share. */
export const PAGED_STYLES = pagedCss + diffsCss + phoneCss + hangRules();
