<script lang="ts">
  import type { GivenFile } from '../../../library/import/given-files.ts';
  import { chosenFiles } from '../../start/dropped-files.ts';

  interface Props {
    labels: { folder: string; file: string };
    disabled: boolean;
    onchoose: (files: GivenFile[]) => void;
  }
  let { labels, disabled, onchoose }: Props = $props();

  function choose({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) onchoose(chosenFiles(input.files));
    input.value = '';
  }
</script>

<label class="button file-choice">
  {labels.folder}<input type="file" webkitdirectory {disabled} onchange={choose} />
</label>
<label class="button file-choice">
  {labels.file}<input type="file" {disabled} onchange={choose} />
</label>
