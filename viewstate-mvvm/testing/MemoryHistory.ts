export { MemoryHistory } from '../kit/MemoryHistory.ts';
