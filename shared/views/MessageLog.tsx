import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { startOfDay } from '../model/calendar.ts';
import type { Position } from '../model/message.ts';
import { DaySeparator } from './Clock.tsx';
import { icon } from './icon.tsx';
import { END_THRESHOLD, useEndInView } from './useEndInView.ts';

const ESTIMATED_HEIGHT = 60;
const TOP_HEIGHT = 44;
const ROWS_BEFORE_LOADING = 5;

export interface Log<Row> {
  /** Oldest first. Messages, or just their positions: the app renders each row. */
  readonly rows: readonly Row[];
  readonly renderRow: (row: Row) => ReactNode;
  readonly hasOlder: boolean;
  readonly loading: boolean;
  readonly error: string | undefined;
  /** Asks for the next page: when the reader nears the top, or tries again after an error. */
  readonly onLoadPage: () => void;
}

export function MessageLog<Row extends Position>({
  rows,
  renderRow,
  hasOlder,
  loading,
  error,
  onLoadPage,
}: Log<Row>): ReactNode {
  const log = useRef<HTMLDivElement>(null);
  const { atEnd, goToEnd, scrolling } = useEndInView(log);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => log.current,
    getItemKey: useCallback((index: number) => rows[index]?.id ?? index, [rows]),
    estimateSize: () => ESTIMATED_HEIGHT,
    initialOffset: () => TOP_HEIGHT + rows.length * ESTIMATED_HEIGHT,
    ...scrolling,
    anchorTo: 'end',
    followOnAppend: true,
    scrollEndThreshold: END_THRESHOLD,
    paddingStart: TOP_HEIGHT,
    paddingEnd: 8,
    overscan: 3,
    useScrollendEvent: true,
  });

  const items = virtualizer.getVirtualItems();
  const nearTop = (items[0]?.index ?? Infinity) < ROWS_BEFORE_LOADING;
  // At the end, the top is near only if every row fits. Otherwise the virtualiser has yet to catch up.
  const reading = !atEnd || items.at(-1)?.index === rows.length - 1;
  const wantsPage = nearTop && reading && hasOlder && !loading && !error;
  const loadPage = useEffectEvent(onLoadPage);
  const oldest = rows[0];
  useEffect(() => {
    if (wantsPage) loadPage();
  }, [wantsPage, oldest?.id]);

  function jump(): void {
    goToEnd();
    log.current?.focus({ preventScroll: true }); // The button that was pressed is about to go.
  }

  return (
    <div className="log-frame">
      {/* Silent while scrolled up, or a screen reader would announce each row that scrolls in. */}
      <div
        className="log"
        role="log"
        aria-label="Messages"
        aria-live={atEnd ? 'polite' : 'off'}
        tabIndex={0}
        ref={log}
      >
        <div style={{ height: virtualizer.getTotalSize() }}>
          {nearTop && oldest && (
            <div>
              {hasOlder ? loading && <p className="day">Loading…</p> : <DaySeparator at={oldest.sentAt} />}
            </div>
          )}
          {items.map(({ key, index, start }) => {
            const [row, next] = [rows[index], rows[index + 1]];
            // A separator ends the day before it, so that loading older rows never resizes a row in view.
            const endsDay = row && next && startOfDay(row.sentAt) !== startOfDay(next.sentAt);
            return (
              <div key={key} data-index={index} ref={virtualizer.measureElement} style={{ top: start }}>
                {row && renderRow(row)}
                {endsDay && <DaySeparator at={next.sentAt} />}
              </div>
            );
          })}
        </div>
      </div>
      {!atEnd && (
        <button type="button" className="round jump" aria-label="Jump to latest" onClick={jump}>
          {icon('down')}
        </button>
      )}
    </div>
  );
}
