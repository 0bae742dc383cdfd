import { useVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, useRef, type ReactNode } from 'react';

const ROW_HEIGHT = 64;

export interface Rows<Row> {
  /** Chats, or just their ids: the app renders each row, and decides what it needs. */
  readonly rows: readonly Row[];
  readonly renderRow: (row: Row) => ReactNode;
}

interface Props<Row> extends Rows<Row> {
  /** When this changes the reader has asked for another list, which starts at its top. */
  readonly listKey: string;
}

export function ChatList<Row extends string | { readonly id: string }>({
  rows,
  renderRow,
  listKey,
}: Props<Row>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  // Rows are all one height, so the virtualiser needs no keys, and a new order costs it nothing.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
    useScrollendEvent: true,
  });
  useLayoutEffect(() => {
    if (list.current) list.current.scrollTop = 0;
  }, [listKey]);

  return (
    <div className="chat-list" role="list" aria-label="Chats" ref={list}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <div
                key={typeof row === 'string' ? row : row.id}
                role="listitem"
                aria-posinset={index + 1}
                aria-setsize={rows.length}
                style={{ top: start, height: ROW_HEIGHT }}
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
