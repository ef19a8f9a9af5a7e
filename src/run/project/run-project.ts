import { message } from '../../messages/messages.ts';
import type { WantedPackage } from '../packages/wanted.ts';
import type { RunEvent, RunnerHost, Running, RunRequest } from '../protocol.ts';
import { BuildError, CannotBuild } from './build-error.ts';
import { buildPage } from './build-page.ts';
import type { Toolbox } from './compile-file.ts';
import { compileScript } from './compilers/script.ts';
import { LIBRARIES_GLOBAL } from './libraries.ts';
import { PackageLinker } from './link-packages.ts';
import { majorOf, obstacleIn } from './manifest.ts';
import { ModuleGraph } from './module-graph.ts';
import { openProject, sitePath, type Project } from './project.ts';
import { rewriteModule } from './rewrite-module.ts';
import { Site } from './site.ts';

const TAILWIND_NOTE = message(
  'This project is styled with Tailwind, which Treering cannot run, so it looks plainer here.',
);
const OLD_RENDER_WARNING = /^Warning: ReactDOM\.(render|hydrate) is no longer supported/;

/** Builds a project to a static site, asks for the packages that it lacks, and has it shown as a page. */
export default function runProject(request: RunRequest, host: RunnerHost): Running {
  const root = request.target.root ?? '';
  const project = openProject(request.files, root);
  const running: Running = { answer() {}, stop() {} };
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      host.tell(failure(error, project, root));
      host.tell({ kind: 'end' });
    }
  };

  attempt(() => {
    const obstacle = obstacleIn(project.manifest);
    if (obstacle) throw new CannotBuild(obstacle);
    // `react` is whichever of `react-18` and `react-19` came with the target.
    const runtimes = new Map(
      request.target.runtimes.map((each) => [each.replace(/-\d+$/, ''), each]),
    );
    const tools: Toolbox = {
      has: (name) => runtimes.has(name),
      load: <T>(name: string) => host.runner(runtimes.get(name) ?? name) as T,
    };
    const page = request.target.path.slice(root.length);
    const graph = new ModuleGraph(project, tools);
    const html = buildPage(page, project, graph);
    graph.checkImports();
    const packages = new PackageLinker(graph, project.manifest);
    const site = new Site(project, graph, root, page);
    // React 18 scolds a course for the only way that React 17 had.
    const isOldReact = (majorOf(project.manifest, 'react') ?? 18) < 18;
    const tell = (event: RunEvent): void => {
      if (isOldReact && event.kind === 'output' && OLD_RENDER_WARNING.test(event.text)) return;
      host.tell(site.translate(event));
    };

    const proceed = (later: WantedPackage[] = []): void => {
      const wanted = packages.wanted();
      if (wanted.length + later.length > 0) return host.tell({ kind: 'packages', wanted, later });
      delete running.supply;
      packages.standIn((each) => host.tell({ kind: 'packages', wanted: [each], later: [] }));
      if (graph.sheets.usesTailwind) host.tell({ kind: 'note', message: TAILWIND_NOTE });
      Object.assign(globalThis, { [LIBRARIES_GLOBAL]: graph.libraries.used });
      const address = site.address(request.address);
      const files = site.files(html, packages.sheets(), address);
      const target = { ...request.target, path: sitePath(page), root: '' };
      host.runner('page')({ ...request, target, files, address }, { ...host, tell });
    };
    running.supply = (loaded) =>
      attempt(() => {
        packages.add(loaded);
        proceed();
      });
    proceed(packages.later());
  });
  return running;
}

/** Has the browser compile the compilers. */
runProject.warmUp = (): void => {
  const source = `import { a } from 'a';
    export default function B({ c }) {
      const [d, e] = a(0);
      return <p className="f" onClick={() => e(d + 1)}>g {c.map((h) => <i key={h} />)}</p>;
    }`;
  const linker = { environment: {}, address: String, laterAddress: String, glob: () => [] };
  rewriteModule(compileScript(source, 'jsx', { jsxRuntime: 'automatic' }), linker);
};

function failure(error: unknown, { manifest }: Project, root: string): RunEvent {
  if (error instanceof CannotBuild)
    return { kind: 'cannot-run', message: error.words, atHome: manifest.atHome };
  if (!(error instanceof BuildError))
    return {
      kind: 'error',
      message: message('The project could not be built. {reason}', { reason: String(error) }),
    };
  const { path, line } = error.place;
  return { kind: 'error', message: error.words, path: path && root + path, line };
}
