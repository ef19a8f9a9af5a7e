import type { GivenFile } from '../../library/import/given-files.ts';
import { chosenFiles, droppedFiles } from './dropped-files.ts';

export type TakeFiles = (files: GivenFile[] | Promise<GivenFile[]>) => void;

/** The handlers of a place where files can be chosen or dropped. */
export class FileIntake {
  isHovering = $state(false);
  readonly #take: TakeFiles;

  constructor(take: TakeFiles) {
    this.#take = take;
  }

  choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.length) this.#take(chosenFiles(input.files));
    input.value = '';
  };

  hover = (event: DragEvent): void => {
    this.isHovering = event.dataTransfer?.types.includes('Files') ?? false;
    if (this.isHovering) event.preventDefault();
  };

  leave = (): void => {
    this.isHovering = false;
  };

  drop = (event: DragEvent): void => {
    this.isHovering = false;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.#take(droppedFiles(event.dataTransfer));
  };
}
