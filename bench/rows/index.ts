export { jobsFor } from './measure.ts';
export { records } from './record.ts';
export { sectionsOf } from './section.ts';
