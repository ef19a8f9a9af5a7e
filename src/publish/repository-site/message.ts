/** The first line of a commit's or a tag's message that is not blank. */
export function subjectOf(message: string): string {
  return message.split(/[\r\n]/).find((line) => line.trim() !== '') ?? '';
}

/** All that follows the subject. Its first line keeps its indentation. */
export function bodyOf(message: string): string {
  const subject = subjectOf(message);
  const rest = message.slice(message.indexOf(subject) + subject.length);
  return rest.replace(/^\s*\n/, '').trimEnd();
}
