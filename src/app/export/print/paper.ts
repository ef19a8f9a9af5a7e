/** Width and height, in millimetres. */
export const PAPERS = { A4: [210, 297], Letter: [215.9, 279.4] } as const;
export type Paper = keyof typeof PAPERS;

const LETTER_COUNTRIES = /-(US|CA|MX|PH|CL|CO|VE|CR|GT|PA|PR|SV|NI|BZ)\b/i;

/** A page cannot ask what the printer holds, so this goes by the country in the browser's language. */
export function usualPaper(language: string): Paper {
  return LETTER_COUNTRIES.test(language) ? 'Letter' : 'A4';
}

/** With no margin, a browser has nowhere to print its own address and date. */
export function pageRule(paper: Paper): string {
  return `@page { size: ${paper}; margin: 0; }`;
}
