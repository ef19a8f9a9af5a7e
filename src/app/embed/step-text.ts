import type { TutorialSource } from '../../render/tutorial.ts';
import type { StepText } from './step-mark.ts';

/** From the step as it is shown, which is all that an exported site has of it. */
export async function stepText(source: TutorialSource, number: string): Promise<StepText> {
  const { intro, changes } = await source.step(number);
  const template = document.createElement('template');
  template.innerHTML = intro + changes;
  const textOf = (selector: string): string =>
    [...template.content.querySelectorAll(selector)].map((each) => each.textContent).join('');
  const added = textOf('ins.row');
  const removed = textOf('del.row');
  // A step that takes another back has the same lines, the other way round.
  return { prose: textOf('.prose'), change: `${added}|${removed}` };
}
