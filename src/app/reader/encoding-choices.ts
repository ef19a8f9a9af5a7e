import { message, t, type Message } from '../../messages/messages.ts';

/** By what they are for, in the browser's own spelling. */
const ENCODINGS: [script: Message, names: string[]][] = [
  [message('Western European'), ['windows-1252', 'iso-8859-15', 'macintosh']],
  [message('Central European'), ['windows-1250', 'iso-8859-2']],
  [message('Baltic'), ['windows-1257', 'iso-8859-13']],
  [message('Turkish'), ['windows-1254']],
  [message('Greek'), ['windows-1253', 'iso-8859-7']],
  [message('Cyrillic'), ['windows-1251', 'koi8-r', 'koi8-u', 'ibm866', 'iso-8859-5']],
  [message('Hebrew'), ['windows-1255']],
  [message('Arabic'), ['windows-1256', 'iso-8859-6']],
  [message('Thai'), ['windows-874']],
  [message('Vietnamese'), ['windows-1258']],
  [message('Simplified Chinese'), ['gb18030']],
  [message('Traditional Chinese'), ['big5']],
  [message('Japanese'), ['shift_jis', 'euc-jp']],
  [message('Korean'), ['euc-kr']],
  [message('Unicode'), ['utf-8']],
];

/** The label of each encoding that can be chosen. A file may declare a rarer one, which is then added. */
export function encodingChoices(present: string): Map<string, string> {
  const choices = new Map([[present, present]]);
  for (const [script, names] of ENCODINGS) {
    for (const name of names) {
      choices.delete(name);
      choices.set(name, t('{script} ({name})', { script, name }));
    }
  }
  return choices;
}
