// Tags and lesson branches that a save has moved. Each move is noted as `refs/moved/<when>/<ref>`,
// at the place that the ref left, or at its first place for one that is new.
import { originRef, type Refs } from './refs.ts';
import type { Repository } from './repository.ts';

/** The refs that were moved together. */
export interface Move {
  /** Milliseconds since 1970. */
  when: number;
  /** Where they were, by full name. */
  places: Record<string, string>;
}

const NOTED = /^refs\/moved\/(\d+)\/(.+)$/;

const placeOf = (refs: Refs, name: string): string | undefined =>
  refs[name] ?? refs[originRef(name)];

/** Newest first. */
function allMoves(refs: Refs): Move[] {
  const moves = new Map<string, Move>();
  for (const [noted, id] of Object.entries(refs)) {
    const [, when, name] = NOTED.exec(noted) ?? [];
    if (!when) continue;
    const move = moves.get(when) ?? { when: Number(when), places: {} };
    move.places[`refs/${name}`] = id;
    moves.set(when, move);
  }
  return [...moves.values()].sort((a, b) => b.when - a.when);
}

/** By full name, newest first. */
export function earlierPlaces(refs: Refs): Map<string, string[]> {
  const places = new Map<string, string[]>();
  for (const [name, id] of allMoves(refs).flatMap((move) => Object.entries(move.places)))
    places.set(name, [...(places.get(name) ?? []), id]);
  return places;
}

/** Each with only the refs that are elsewhere now. */
export function undoableMoves(refs: Refs): Move[] {
  const moves = allMoves(refs).map(({ when, places }) => {
    const away = Object.entries(places).filter(([name, id]) => placeOf(refs, name) !== id);
    return { when, places: Object.fromEntries(away) };
  });
  return moves.filter(({ places }) => Object.keys(places).length > 0);
}

/** Those of `wanted` that are not there yet. */
export function stillToMove(refs: Refs, wanted: Refs): Refs {
  return Object.fromEntries(
    Object.entries(wanted).filter(([name, id]) => placeOf(refs, name) !== id),
  );
}

/** The notes that keep `places` recoverable, as one move. */
export function notesOf(refs: Refs, places: Refs): Refs {
  const when = Math.max(Date.now(), (allMoves(refs)[0]?.when ?? 0) + 1);
  const noted = (name: string): string => `refs/moved/${when}/${name.slice('refs/'.length)}`;
  return Object.fromEntries(Object.entries(places).map(([name, id]) => [noted(name), id]));
}

/** The refs to write for a move, with its notes. */
export function moveRefs(refs: Refs, wanted: Refs): Refs {
  const moving = stillToMove(refs, wanted);
  const left = Object.entries(moving).map(([name, id]) => [name, placeOf(refs, name) ?? id]);
  return { ...moving, ...notesOf(refs, Object.fromEntries(left)) };
}

/** Puts refs back where a move found them. That is a move in its turn. */
export function undoMove(repository: Repository, when: number): Promise<void> {
  return repository.update([], ({ refs }) => {
    const places = allMoves(refs).find((move) => move.when === when)?.places ?? {};
    return { refs: { ...refs, ...moveRefs(refs, places) } };
  });
}
