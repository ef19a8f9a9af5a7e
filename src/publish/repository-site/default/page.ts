import { relativeAddress } from '../relative-address.ts';
import { markup, Markup, type Content } from './markup.ts';
import { STYLES } from './styles.ts';

export const STYLESHEET = 'site.css';
export const HOME = 'index.html';

export interface PageParts {
  siteTitle: string;
  title: string;
  /** Below the site's name. */
  header?: Content;
  main: Content;
  /** For a page that a server may show at any address, where a linked stylesheet would be lost. */
  carriesStyles?: boolean;
}

/** One page of the default site. It knows its own path, so that its links can be relative. */
export class Page {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  addressOf(path: string): string {
    return relativeAddress(this.path, path);
  }

  link(path: string, label: Content, isCurrent = false): Markup {
    return markup`<a href="${this.addressOf(path)}"${isCurrent && markup` aria-current="true"`}>${label}</a>`;
  }

  html({ siteTitle, title, header, main, carriesStyles }: PageParts): string {
    const styles = carriesStyles
      ? markup`<style>${new Markup(STYLES)}</style>`
      : markup`<link rel="stylesheet" href="${this.addressOf(STYLESHEET)}">`;
    const styleSource = carriesStyles ? "'unsafe-inline'" : "'self' file:";
    return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${styleSource}; img-src data: https: http:; connect-src 'self'; base-uri 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Treering">
<title>${title}</title>
<link rel="icon" href="data:,">
${styles}
</head>
<body>
<header class="masthead"><p class="site-name">${this.link(HOME, siteTitle)}</p>${header}</header>
<main>${main}</main>
<footer>Made with Treering.</footer>
</body>
</html>
`.source;
  }
}
