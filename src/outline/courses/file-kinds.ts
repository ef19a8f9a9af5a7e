// What a file or folder is to a course, by its name alone.
import { baseName, extension } from '../../base/paths.ts';
import { HOUSEKEEPING } from '../evidence.ts';

const MEDIA = /^(png|jpe?g|gif|svg|webp|avif|ico|bmp|mp[34]|wav|ogg|woff2?|[ot]tf|pdf|zip)$/;
const DATA = /^(json|csv|txt|xml|ya?ml|patch|diff|log|conf|lock)$/;
const PROGRAM =
  /^(py|[cm]?[jt]sx?|vue|svelte|html?|s?css|java|kt|scala|c|cc|cpp|h|hpp|cs|rs|go|rb|php|lua|r|jl|swift|dart|sh|pl|hs|exs?|clj|ml|zig|sol|sql|asm|s|ino|m)$/;
const FOR_TEACHERS =
  /(^|[^a-z])(solutions?|solved|answers?|teachers?|instructors?|private|marks|grades|submissions)(?![a-z])/i;

export const isMedia = (path: string): boolean => MEDIA.test(extension(path));
export const isData = (path: string): boolean => isMedia(path) || DATA.test(extension(path));
export const isMarkdownPath = (path: string): boolean => /\.(mdx?|markdown)$/i.test(path);
export const isText = (path: string): boolean =>
  isMarkdownPath(path) || /\.(ipynb|rst|qmd|rmd)$/i.test(path);
export const isHidden = (path: string): boolean => /(^|\/)(\.|node_modules\/|vendor\/)/.test(path);
export const isProgram = (path: string): boolean =>
  PROGRAM.test(extension(path)) && !isHidden(path);
export const stemOfPath = (path: string): string => baseName(path).replace(/\.\w+$/, '');

/** Code and text that an author wrote, as against data and what every repository has. */
export function isAuthored(path: string): boolean {
  return !isData(path) && !isHidden(path) && (path.includes('/') || !HOUSEKEEPING.test(path));
}

/** Such as `Solutions/` and `InstructorNotes.md`, which are not put before a learner unasked. */
export function isForTeachers(path: string): boolean {
  return FOR_TEACHERS.test(path.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
}
