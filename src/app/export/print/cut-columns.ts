// Cuts what the browser has flowed through columns into a copy for each column.

/** The column, from 0, at a distance from the window's left edge. */
export type ColumnAt = (x: number) => number;

interface Piece {
  column: number;
  node: Node;
}

/** The content of each column that has any. It only reads the page, so nothing is laid out twice. */
export function cutColumns(galley: Element, columnAt: ColumnAt): Node[][] {
  return [...byColumn(cutChildren(galley, 0, columnAt))].map(([, nodes]) => nodes);
}

function byColumn(pieces: readonly Piece[]): Map<number, Node[]> {
  const columns = new Map<number, Node[]>();
  for (const { column, node } of pieces.toSorted((a, b) => a.column - b.column)) {
    const nodes = columns.get(column) ?? [];
    nodes.push(node);
    columns.set(column, nodes);
  }
  return columns;
}

function cutChildren(parent: Element, start: number, columnAt: ColumnAt): Piece[] {
  const pieces: Piece[] = [];
  for (const child of parent.childNodes) {
    // What takes no room stays with what is before it.
    const previous = pieces.at(-1)?.column ?? start;
    for (const piece of cut(child, previous, columnAt)) pieces.push(piece);
  }
  return pieces;
}

function cut(node: Node, previous: number, columnAt: ColumnAt): Piece[] {
  const boxes = boxesOf(node);
  const [firstBox] = boxes;
  const lastBox = boxes.at(-1);
  if (!firstBox || !lastBox) return [{ column: previous, node: node.cloneNode(true) }];
  const first = columnAt(firstBox.left);
  const last = columnAt(lastBox.right);
  if (last > first && node instanceof Text) return cutText(node, first, last, columnAt);
  if (last > first && node instanceof HTMLElement && node.hasChildNodes())
    return cutElement(node, first, columnAt);
  return [{ column: first, node: node.cloneNode(true) }];
}

function boxesOf(node: Node): DOMRect[] {
  if (node instanceof Element) return [...node.getClientRects()];
  const range = new Range();
  range.selectNodeContents(node);
  return [...range.getClientRects()];
}

function cutText(text: Text, first: number, last: number, columnAt: ColumnAt): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  for (let column = first; column <= last; column++) {
    const end = column === last ? text.length : columnEnd(text, start, column, columnAt);
    if (end > start) pieces.push({ column, node: new Text(text.data.slice(start, end)) });
    start = end;
  }
  return pieces;
}

/** The offset of the first character that lies past `column`. */
function columnEnd(text: Text, start: number, column: number, columnAt: ColumnAt): number {
  const range = new Range();
  range.setStart(text, start);
  let low = start;
  let high = text.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    range.setEnd(text, middle + 1);
    const box = [...range.getClientRects()].findLast(({ width }) => width > 0);
    if (box && columnAt(box.left) > column) high = middle;
    else low = middle + 1;
  }
  return low;
}

function cutElement(element: HTMLElement, first: number, columnAt: ColumnAt): Piece[] {
  const children = cutInside(element, first, columnAt);
  const pieces = [...byColumn(children)].map(([column, nodes], index) => {
    const shell = element.cloneNode() as HTMLElement;
    for (const node of nodes) shell.append(node);
    if (index > 0) {
      shell.removeAttribute('id');
      shell.classList.add('continued');
    }
    return { column, node: shell };
  });
  if (element instanceof HTMLOListElement)
    keepNumbers(
      pieces.map(({ node }) => node),
      element.start,
    );
  return pieces;
}

function cutInside(element: HTMLElement, first: number, columnAt: ColumnAt): Piece[] {
  if (element instanceof HTMLTableRowElement) return cutCells(element, first, columnAt);
  if (element instanceof HTMLTableElement) return cutTable(element, first, columnAt);
  return cutChildren(element, first, columnAt);
}

/** Chromium repeats a table's head in each column, and so leaves room for it, but gives all its boxes one place. */
function cutTable(table: HTMLTableElement, first: number, columnAt: ColumnAt): Piece[] {
  const pieces = cutChildren(table, first, columnAt);
  const head = table.tHead;
  if (!head) return pieces;
  const [box, ...others] = boxesOf(head);
  const repeats = others
    .filter(({ left }) => left === box?.left)
    .map(({ left }, index) => ({ column: columnAt(left) + index + 1, node: head.cloneNode(true) }));
  return [...repeats, ...pieces];
}

/** Each part of a row has every cell, or the rest would slide sideways. */
function cutCells(row: HTMLTableRowElement, first: number, columnAt: ColumnAt): Piece[] {
  const cells = [...row.cells].map((cell) => ({ cell, pieces: cut(cell, first, columnAt) }));
  const columns = new Set(cells.flatMap(({ pieces }) => pieces.map(({ column }) => column)));
  return cells.flatMap(({ cell, pieces }) =>
    [...columns].map(
      (column) =>
        pieces.find((piece) => piece.column === column) ?? { column, node: cell.cloneNode() },
    ),
  );
}

function keepNumbers(parts: readonly HTMLElement[], start: number): void {
  let next = start;
  for (const part of parts) {
    const items = [...part.children].filter((child) => child instanceof HTMLLIElement);
    // The rest of an item counts again, though it shows no number.
    if (part !== parts[0] && items[0]?.classList.contains('continued')) next--;
    part.setAttribute('start', String(next));
    for (const item of items) next = (item.value || next) + 1;
  }
}
