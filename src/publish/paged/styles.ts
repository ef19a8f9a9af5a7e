import pagedCss from '../../render/styles/paged.css?raw';
import { hangRules } from './code-lines.ts';

/** What an EPUB and paper share. */
export const PAGED_STYLES = pagedCss + hangRules();
