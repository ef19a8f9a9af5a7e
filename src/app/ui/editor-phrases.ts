import { t } from '../../messages/messages.ts';

/**
 * Translations of CodeMirror's labels, in which `$` stands for a number. They are passed in,
 * because an exported site's editor is a separate script with no catalogue.
 */
export function editorPhrases(): Record<string, string> {
  return {
    Find: t('Find'),
    Replace: t('Replace'),
    next: t('next'),
    previous: t('previous'),
    all: t('all'),
    'match case': t('match case'),
    regexp: t('regexp'),
    'by word': t('by word'),
    replace: t('replace'),
    'replace all': t('replace all'),
    close: t('close'),
    'current match': t('current match'),
    'on line': t('on line'),
    'replaced $ matches': t('replaced {n} matches', { n: '$' }),
    'replaced match on line $': t('replaced match on line {line}', { line: '$' }),
    'Go to line': t('Go to line'),
    go: t('go'),
    'Fold line': t('Fold line'),
    'Unfold line': t('Unfold line'),
    'Folded lines': t('Folded lines'),
    'Unfolded lines': t('Unfolded lines'),
    to: t('to'),
    'folded code': t('folded code'),
    unfold: t('unfold'),
    '$ unchanged lines': t('{n} unchanged lines', { n: '$' }),
    Completions: t('Completions'),
    'Control character': t('Control character'),
    'Selection deleted': t('Selection deleted'),
  };
}
