// Stands in for redux/store/hooks.ts. Every component that selects hears of every change,
// as a SwiftUI view does with a store in its environment.

import { useDispatch, useSelector } from 'react-redux';

export const useAppDispatch = useDispatch;

export function useAppSelector<T>(select: (state: unknown) => T): T {
  return select(useSelector((state) => state));
}
