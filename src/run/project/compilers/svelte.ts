import { compile, compileModule, type CompileError } from 'svelte/compiler';
import { isComponent } from '../../languages.ts';
import { majorOf } from '../manifest.ts';
import type { Project } from '../project.ts';
import type { Compiled, Refusal } from './compiler.ts';

export default function compileSvelte(
  source: string,
  path: string,
  { manifest }: Project,
): Compiled | Refusal {
  const options = { filename: path, dev: true };
  try {
    if (!isComponent(path)) {
      const { js } = compileModule(source, options);
      return { code: js.code, mappings: js.map.mappings };
    }
    // Before Svelte 5, an app starts with `new App({ target })`.
    const componentApi = (majorOf(manifest, 'svelte') ?? 4) < 5 ? 4 : 5;
    const { js, css } = compile(source, { ...options, compatibility: { componentApi } });
    return { code: js.code, mappings: js.map.mappings, styles: css ? [{ css: css.code }] : [] };
  } catch (error) {
    const { message, start } = error as CompileError;
    return { problem: message.replace(/\nhttps:\S+/, ''), line: start?.line };
  }
}
