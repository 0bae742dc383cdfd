export { jobsFor } from './measure.ts';
export { records, merge } from './record.ts';
export { sectionsOf } from './section.ts';
