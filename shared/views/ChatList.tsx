import { useRef, type ReactNode } from 'react';
import { keyOf, ROW_REM, useListViewport, type ListRow } from './useListViewport.ts';
import { useRowFocus } from './useRowFocus.ts';

const SPARE_ROWS = 3;

export interface Rows<Row> {
  /** Chats, or just their ids: the app renders each row, and decides what it needs. */
  readonly rows: readonly Row[];
  readonly renderRow: (row: Row) => ReactNode;
}

interface Props<Row> extends Rows<Row> {
  /** When this changes the reader has asked for another list, which starts at its top. */
  readonly listKey: string;
}

export function ChatList<Row extends ListRow>({ rows, renderRow, listKey }: Props<Row>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const { first, end } = useListViewport(list, rows, listKey);
  const { focused, ...focusHandlers } = useRowFocus(list, rows);

  const from = Math.max(0, first - SPARE_ROWS);
  const screenful = Array.from({ length: end + SPARE_ROWS - from }, (_, offset) => from + offset);
  const indexes = [...new Set([...screenful, focused])].sort((a, b) => a - b);

  return (
    <div className="chat-list" role="list" aria-label="Chats" ref={list} {...focusHandlers}>
      <div style={{ height: `${rows.length * ROW_REM}rem` }}>
        {indexes.map((index) => {
          const row = rows[index];
          return (
            row && (
              <div
                key={keyOf(row)}
                role="listitem"
                aria-posinset={index + 1}
                aria-setsize={rows.length}
                style={{ top: `${index * ROW_REM}rem`, height: `${ROW_REM}rem` }}
              >
                {renderRow(row)}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
