import type { Message } from '../../messages/messages.ts';

export interface Report {
  sentences: Message[];
  links: { text: Message; href: string }[];
  action?: { text: Message; run: () => Promise<void> };
  /** The id of the learner who is told, and the `repo` of the page where. */
  learner: string;
  repo: string;
}

/** What became of the latest hand-in or marks that were imported. */
class Arrival {
  report = $state.raw<Report | null>(null);
}

export const arrival = new Arrival();
