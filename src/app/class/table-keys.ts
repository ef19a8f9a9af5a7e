// A table of buttons is one stop for Tab, and the arrow keys move within it.
import { mirroredKey } from '../ui/mirrored-key.ts';

const PAGE = 10;

type Spot = [row: number, column: number];

function moved({ key, ctrlKey }: KeyboardEvent, [row, column]: Spot): Spot | null {
  const moves: Record<string, Spot> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE, column],
    PageDown: [row + PAGE, column],
    Home: [ctrlKey ? 0 : row, 0],
    End: [ctrlKey ? Infinity : row, Infinity],
  };
  return moves[mirroredKey(key)] ?? null;
}

const within = (at: number, length: number): number => Math.max(0, Math.min(at, length - 1));

/** Every button in the table has to begin with `tabindex="-1"`. */
export function tableKeys(table: HTMLTableElement): () => void {
  let stop = table.querySelector<HTMLElement>('tbody button');
  if (stop) stop.tabIndex = 0;

  const moveStop = ({ target }: FocusEvent): void => {
    if (!(target instanceof HTMLButtonElement)) return;
    if (stop) stop.tabIndex = -1;
    stop = target;
    stop.tabIndex = 0;
  };
  const press = (event: KeyboardEvent): void => {
    const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th');
    const row = cell?.closest('tr');
    if (!cell || !row || event.altKey || event.metaKey) return;
    const rows = [...table.rows].filter((each) => each.querySelector('button'));
    const spot = moved(event, [rows.indexOf(row), cell.cellIndex]);
    if (!spot) return;
    event.preventDefault();
    const cells = [...(rows[within(spot[0], rows.length)]?.cells ?? [])];
    const buttonIn = (each?: Element): HTMLElement | null => each?.querySelector('button') ?? null;
    const at = within(spot[1], cells.length);
    // The first heading and the totals have no button, so use the cell beside them.
    const button = buttonIn(cells[at]) ?? buttonIn(cells[at + 1]) ?? buttonIn(cells[at - 1]);
    button?.focus({ preventScroll: true });
    button?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  table.addEventListener('focusin', moveStop);
  table.addEventListener('keydown', press);
  return () => {
    if (stop) stop.tabIndex = -1;
    table.removeEventListener('focusin', moveStop);
    table.removeEventListener('keydown', press);
  };
}
