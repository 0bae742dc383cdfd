import { useEffect, useRef, type ReactNode } from 'react';
import { ActivityChart } from '../../shared/views/ActivityChart.tsx';
import { chartClosed, fetchActivity, selectChart } from '../store/activitySlice.ts';
import { useAppDispatch, useAppSelector } from '../store/hooks.ts';

export function ActivityView({ chatId }: { readonly chatId: string }): ReactNode {
  const dispatch = useAppDispatch();
  const { activity, error } = useAppSelector((state) => selectChart(state, chatId));

  const request = useRef<{ abort(): void }>(null);
  useEffect(() => {
    request.current = dispatch(fetchActivity(chatId));
    return () => {
      request.current?.abort();
      dispatch(chartClosed(chatId));
    };
  }, [dispatch, chatId]);

  return (
    <ActivityChart
      activity={activity}
      error={error}
      onTryAgain={() => (request.current = dispatch(fetchActivity(chatId)))}
    />
  );
}
