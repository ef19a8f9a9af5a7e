import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatch } from '../../diff/merge-tree.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { editorOf } from '../../testing/editor.ts';
import { load } from '../../testing/load.ts';
import { numberedLines, scratch, TestRepo } from '../../testing/test-repo.ts';
import { leaves, NEW_STEP } from './draft.ts';
import { hunksOf, pieceOf } from './hunks.ts';
import { operate } from './operations.ts';

const change = fc.record({
  file: fc.nat(2),
  at: fc.nat(),
  remove: fc.nat(2),
  add: fc.nat(3),
  common: fc.boolean(),
});
const histories = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), {
  minLength: 4,
  maxLength: 8,
});

function build(history) {
  const files = [0, 1, 2].map((file) => numberedLines(14, `file ${file}`).match(/.*\n/g));
  const repo = new TestRepo();
  repo.commitMany(history.length + 1, (n) => {
    (history[n - 1] ?? []).forEach(({ file, at, remove, add, common }, index) => {
      const added = Array.from({ length: add }, (_, line) =>
        common && line === 1 ? '}\n' : `step ${n}.${index}.${line}\n`,
      );
      files[file].splice(at % (files[file].length + 1), remove, ...added);
    });
    return {
      message: `Commit ${n}`,
      files: Object.fromEntries(files.map((lines, file) => [`dir/f${file}`, lines.join('')])),
    };
  });
  return repo;
}

test('reordering, splitting, squashing and absorbing keep the final tree', async () => {
  const moves = fc.array(
    fc.tuple(
      fc.constantFrom('move', 'move', 'split', 'squash', 'absorb', 'group'),
      fc.nat(),
      fc.nat(),
    ),
    { minLength: 4, maxLength: 6 },
  );
  const tally = { done: 0, conflicts: 0 };
  await fc.assert(
    fc.asyncProperty(histories, moves, async (history, operations) => {
      const repo = build(history);
      const finalTree = repo.git('rev-parse', 'main^{tree}');
      const editor = await editorOf(repo);
      for (const [kind, a, b] of operations) {
        const all = leaves(editor.draft.steps);
        const [one, other] = [all[a % all.length].key, all[b % all.length].key];
        const [file] = await hunksOf(editor.replayer.store, editor.replayed.trees.get(one));
        const pieces = file?.hunks[0] ? [pieceOf(file.path, file.hunks[0])] : [];
        if (b % 3 === 0) pieces[0]?.lines.added.pop();
        const operation = {
          move: { keys: [one], to: { key: other, side: 'before' } },
          split: { key: one, moves: [{ to: NEW_STEP, pieces }] },
          absorb: { key: one },
        }[kind] ?? { keys: [one, other] };
        const before = editor.draft;
        const outcome = await operate(editor, { kind, ...operation }).catch(
          (error) => void expect(error.code).toBe('cannot-rewrite'),
        );
        if (!outcome?.draft) continue;
        await editor.set(outcome.draft);
        tally.done++;
        if (editor.replayed.stop) {
          tally.conflicts++;
          await editor.set(before);
        }
        expect(editor.replayed.finalTree).toBe(finalTree);
      }
    }),
    { seed: 5, numRuns: 30 },
  );
  expect(tally.done).toBeGreaterThan(75);
  expect(tally.conflicts).toBe(0);
});

/** The tree that real git gives for a cherry-pick; null for a conflict. */
function cherryPick(repo, commit, onto) {
  const folder = scratch();
  repo.git('worktree', 'add', '--quiet', '--detach', folder, onto);
  try {
    repo.git('-C', folder, 'cherry-pick', '--no-commit', commit);
    return repo.git('-C', folder, 'write-tree');
  } catch {
    return null;
  }
}

async function ourPick(repo, commit, onto) {
  const trees = [`${commit}^`, commit, onto].map((revision) => `${revision}^{tree}`);
  const [before, after, base] = repo.git('rev-parse', ...trees).split('\n');
  return applyPatch(new OverlayStore(await load(repo)), { before, after }, base);
}

test('wherever git cherry-picks cleanly, replay gives the same tree', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(histories, fc.integer({ min: 2, max: 4 }), async (history, back) => {
      const repo = build(history);
      const [theirs, ours] = [
        cherryPick(repo, 'main', `main~${back}`),
        await ourPick(repo, 'main', `main~${back}`),
      ];
      if (!theirs || ours.conflicts.length > 0) return;
      expect(ours.tree).toBe(theirs);
      compared++;
    }),
    { seed: 6, numRuns: 30 },
  );
  expect(compared).toBeGreaterThan(7);
});

test('replay follows renames, and keeps bytes, modes, binaries and submodules, as git does', async () => {
  const latin = (text) =>
    Buffer.from(`${numberedLines(9, 'caf\xe9')}${text}\r\n${numberedLines(9)}`, 'latin1');
  const repo = new TestRepo();
  const base = repo.commit('Base', {
    'old.txt': latin('a'),
    'b.txt': numberedLines(20),
    run: numberedLines(9, 'run'),
    thing: 'x',
  });
  const onto = repo.commit('Ours', {
    'old.txt': null,
    'sub/nëw.txt': latin('a'),
    'b.txt': numberedLines(21),
    run: { mode: '100755', content: numberedLines(9, 'run') },
  });
  const picked = repo.commit(
    'Theirs',
    {
      'old.txt': latin('\xfc'),
      'b.txt': null,
      'c.txt': `0\n${numberedLines(20)}`,
      run: numberedLines(10, 'run'),
      'a.bin': Buffer.of(0, 255),
      module: { mode: '160000', id: base },
      thing: null,
      'thing/inside': 'y',
    },
    { branch: 'side', parents: [base] },
  );
  expect(await ourPick(repo, picked, onto)).toEqual({
    tree: cherryPick(repo, picked, onto),
    conflicts: [],
  });
});
