const HIDDEN = '[hidden]';

/** Sign-ins can stand in an address, in its query, or in a header. */
function withoutSecrets(text: string, tokens: readonly string[]): string {
  let cleaned = text;
  for (const token of tokens.filter(Boolean)) {
    cleaned = cleaned.replaceAll(token, HIDDEN).replaceAll(encodeURIComponent(token), HIDDEN);
  }
  return cleaned
    .replace(/:\/\/[^\s/]*@/g, `://${HIDDEN}@`)
    .replace(/([?&][\w.-]+=)[^\s&#)]+/g, `$1${HIDDEN}`)
    .replace(/\b(Basic|Bearer) [\w+/=.~-]+/g, `$1 ${HIDDEN}`);
}

/** What someone can paste into a bug report. `tokens` are those that this browser knows. */
export function faultReport(
  fault: { trace: string; build: string; browser: string },
  tokens: readonly string[],
): string {
  return `Treering ${fault.build}\n${fault.browser}\n\n${withoutSecrets(fault.trace, tokens)}\n`;
}
