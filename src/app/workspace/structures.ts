import type { Structure } from '../../outline/outline.ts';

export const STRUCTURES: Record<Structure, { label: string; reading: string }> = {
  merges: { label: 'Merges: each merge is a section', reading: 'Sections follow the merges' },
  markers: {
    label: 'Markers: sections run from <s> to </s>',
    reading: 'Sections follow the markers',
  },
  tags: { label: 'Tags: numbered tags end the chapters', reading: 'Chapters follow the tags' },
  subjects: {
    label: 'Subjects: titles number or open the chapters',
    reading: 'Chapters follow the commits’ subjects',
  },
  releases: {
    label: 'Releases: a chapter for each version',
    reading: 'Chapters follow the releases',
  },
  branches: {
    label: 'Branches: a lesson for each numbered branch',
    reading: 'Lessons follow the branches',
  },
  folders: {
    label: 'Folders: a lesson for each numbered folder or file',
    reading: 'Lessons follow the numbered folders or files',
  },
  guide: {
    label: 'Guide: the author’s text points at the commits',
    reading: 'Chapters follow the author’s guide',
  },
  flat: { label: 'Flat: one step after another', reading: 'The steps are one flat list' },
};
