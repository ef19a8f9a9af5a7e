import { message, type Message, type Words } from '../../messages/messages.ts';
import type { Structure } from '../../outline/outline.ts';

interface Described {
  label: Message;
  /** Says that a history is read in this way, and why. */
  reading(reason: Words): Message;
}

export const STRUCTURES: Record<Structure, Described> = {
  merges: {
    label: message('Merges: each merge is a section'),
    reading: (reason) => message('Sections follow the merges, {reason}.', { reason }),
  },
  markers: {
    label: message('Markers: sections run from {open} to {close}', { open: '<s>', close: '</s>' }),
    reading: (reason) => message('Sections follow the markers, {reason}.', { reason }),
  },
  tags: {
    label: message('Tags: numbered tags end the chapters'),
    reading: (reason) => message('Chapters follow the tags, {reason}.', { reason }),
  },
  subjects: {
    label: message('Subjects: titles number or open the chapters'),
    reading: (reason) => message('Chapters follow the commits’ subjects, {reason}.', { reason }),
  },
  releases: {
    label: message('Releases: a chapter for each version'),
    reading: (reason) => message('Chapters follow the releases, {reason}.', { reason }),
  },
  branches: {
    label: message('Branches: a lesson for each numbered branch'),
    reading: (reason) => message('Lessons follow the branches, {reason}.', { reason }),
  },
  folders: {
    label: message('Folders: a lesson for each numbered folder or file'),
    reading: (reason) =>
      message('Lessons follow the numbered folders or files, {reason}.', { reason }),
  },
  guide: {
    label: message('Guide: the author’s text points at the commits'),
    reading: (reason) => message('Chapters follow the author’s guide, {reason}.', { reason }),
  },
  exercises: {
    label: message('Exercises: each has its own start and answer'),
    reading: (reason) => message('Lessons follow the exercises, {reason}.', { reason }),
  },
  text: {
    label: message('Text: each Markdown file or notebook is a lesson'),
    reading: (reason) => message('Lessons follow the texts, {reason}.', { reason }),
  },
  flat: {
    label: message('Flat: one step after another'),
    reading: (reason) => message('The steps are one flat list, {reason}.', { reason }),
  },
};
