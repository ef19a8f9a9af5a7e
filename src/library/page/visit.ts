// A visit is one tab's stay. It outlasts a reload, but not a long absence, since a school's computer
// restores its tabs for the next pupil.
const KEY = 'treering.visit';
const LONGEST_ABSENCE_MS = 30 * 60 * 1000;

function noteLastSeen(time: number): void {
  try {
    sessionStorage.setItem(KEY, String(time));
  } catch {
    // Where storage is blocked, there is nobody else's work to keep apart.
  }
}

/** Notes that the learner who said who they are is still here. */
export function prolongVisit(): void {
  noteLastSeen(Date.now());
}

export function endVisit(): void {
  noteLastSeen(0);
}

export function isSameVisit(): boolean {
  try {
    return Math.abs(Date.now() - Number(sessionStorage.getItem(KEY))) < LONGEST_ABSENCE_MS;
  } catch {
    return true;
  }
}
