import { decode, encode } from '@jridgewell/sourcemap-codec';
import {
  compileScript,
  compileStyle,
  compileTemplate,
  parse,
  type SFCDescriptor,
} from 'vue/compiler-sfc';
import { joinPath, type Project } from '../project.ts';
import { shortHash } from '../short-hash.ts';
import type { Compiled, Refusal } from './compiler.ts';

const COMPONENT = '_sfc_main';

interface VueError {
  message: string;
  loc?: { start?: { line: number }; line?: number };
  line?: number;
}

export default function compileVue(
  source: string,
  path: string,
  project: Project,
): Compiled | Refusal {
  const { descriptor, errors } = parse(source, { filename: path });
  if (errors[0]) return refusal(errors[0]);
  const id = `data-v-${shortHash(path)}`;
  let script: Compiled;
  try {
    script = scriptOf(descriptor, id, project);
  } catch (error) {
    return scriptRefusal(error as VueError, descriptor);
  }

  const { template } = descriptor;
  const scoped = descriptor.styles.some((style) => style.scoped);
  if (template && !descriptor.scriptSetup) {
    const {
      code,
      map,
      errors: faults,
    } = compileTemplate({
      source: template.content,
      ast: template.ast,
      filename: path,
      id,
      scoped,
      slotted: descriptor.slotted,
      compilerOptions: { expressionPlugins: script.language ? ['typescript'] : [] },
    });
    if (faults[0]) return refusal(faults[0]);
    script = withRender(script, code, map?.mappings ?? '');
  }
  script.code += `\n${COMPONENT}.__file = ${JSON.stringify(path)};`;
  if (scoped) script.code += `\n${COMPONENT}.__scopeId = "${id}";`;

  const styles: Compiled['styles'] = [];
  for (const { content, scoped: isScoped, module, loc, src } of descriptor.styles) {
    const text = src ? project.text(joinPath(path, src)) : content;
    const { code, errors: faults } = compileStyle({
      source: text,
      filename: path,
      id,
      scoped: isScoped,
    });
    const fault = faults[0] as (VueError & { reason?: string }) | undefined;
    if (fault)
      return {
        problem: fault.reason ?? fault.message,
        line: loc.start.line + (fault.line ?? 1) - 1,
      };
    styles.push({ css: code, module: module === true ? '$style' : module || undefined });
  }
  return { ...script, code: `${script.code}\nexport default ${COMPONENT};`, styles };
}

function scriptOf(descriptor: SFCDescriptor, id: string, project: Project): Compiled {
  const block = descriptor.scriptSetup ?? descriptor.script;
  if (!block) return { code: `const ${COMPONENT} = {};`, mappings: '' };
  if (block.src)
    return { code: `import ${COMPONENT} from ${JSON.stringify(block.src)};`, mappings: '' };
  const { content, map } = compileScript(descriptor, {
    id,
    inlineTemplate: true,
    genDefaultAs: COMPONENT,
    // For the types of props that are imported.
    fs: { fileExists: project.has, readFile: project.text },
  });
  const language = (['ts', 'tsx', 'jsx'] as const).find((each) => each === block.lang);
  return { code: content, mappings: map?.mappings ?? '', language };
}

function withRender(script: Compiled, render: string, mappings: string): Compiled {
  const lines = decode(script.mappings ?? '');
  const count = script.code.split('\n').length;
  const before = Array.from({ length: count }, (_, index) => lines[index] ?? []);
  const named = render.replace('export function render', 'function _sfc_render');
  return {
    ...script,
    code: `${script.code}\n${named}\n${COMPONENT}.render = _sfc_render;`,
    mappings: encode([...before, ...decode(mappings)]),
  };
}

function refusal(error: VueError | string): Refusal {
  if (typeof error === 'string') return { problem: error };
  return { problem: error.message, line: error.loc?.start?.line };
}

/** The message goes on with an excerpt, in which the line at fault is underlined. */
function scriptRefusal(error: VueError, { scriptSetup, script }: SFCDescriptor): Refusal {
  const [first = ''] = error.message.split('\n');
  const problem = first.replace(/^\[@?vue\/compiler-sfc\] | \(\d+:\d+\)$/g, '');
  const inTemplate = error.loc?.start?.line;
  if (inTemplate) return { problem, line: inTemplate };
  const underlined = /^(\d+) *\|.*\n *\| +\^/m.exec(error.message)?.[1];
  if (underlined) return { problem, line: Number(underlined) };
  const start = (scriptSetup ?? script)?.loc.start.line ?? 1;
  const inScript = error.loc?.line;
  return { problem, line: inScript ? start + inScript - 1 : undefined };
}
