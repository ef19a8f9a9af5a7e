// A step's questions, to read. Their answers are never in the HTML.
import type { DeclaredCheck } from '../outline/checks.ts';
import { escapeHtml } from './html.ts';

/** A question's text, in runs of words and of code. Code is in backticks, or in a fence. */
export function questionParts(text: string): { text: string; isCode: boolean }[] {
  const parts = text.replace(/```.*\n([^]*?)\n```/g, '`$1`').split(/`([^`]+)`/);
  return parts.map((part, at) => ({ text: part, isCode: at % 2 === 1 }));
}

export function questionHtml(whole: string): string {
  return questionParts(whole)
    .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
    .join('');
}

export function questionsHtml(checks: readonly DeclaredCheck[]): string {
  let html = '';
  for (const { question, choices } of checks) {
    if (!question) continue;
    const items = choices.map((choice) => `<li>${questionHtml(choice)}</li>`).join('');
    html += `<p>${questionHtml(question)}</p>${items && `<ul>${items}</ul>`}`;
  }
  return html && `<div class="prose questions" dir="auto">${html}</div>`;
}
