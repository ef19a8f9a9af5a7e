import type { Attachment } from 'svelte/attachments';
import type { ShownAnswers } from '../../exercise/shown-answers.ts';

/** For a step that is read with its diffs. A diff counts as seen once it has been on the screen. */
export function noteSights(answers: ShownAnswers, number: string): Attachment<HTMLElement> {
  return (article) => {
    const inSight = new IntersectionObserver((changes) => {
      for (const { target, isIntersecting } of changes) {
        const path = target.getAttribute('data-path');
        if (path && isIntersecting) void answers.see({ number, path, text: target.textContent });
      }
    });
    const watchFiles = (): void => {
      inSight.disconnect();
      for (const file of article.querySelectorAll('.file')) inSight.observe(file);
    };
    // More of a file can be unfolded.
    const unfolding = new MutationObserver(watchFiles);
    unfolding.observe(article, { childList: true, subtree: true });
    watchFiles();
    return () => {
      inSight.disconnect();
      unfolding.disconnect();
    };
  };
}
