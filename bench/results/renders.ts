import * as v from 'valibot';
import { list, number, subject, text } from './fields.ts';

const layer = v.picklist(['wiring', 'views', 'library']);
const record = v.object({
  ...subject,
  scenario: text,
  events: v.pipe(number, v.minValue(1)),
  commits: number,
  components: list(v.object({ mounts: number, rerenders: number, wasted: number, name: text, layer })),
});

export const records = { renders: list(record) };
export type RenderRecord = v.InferOutput<typeof record>;
export type Layer = v.InferOutput<typeof layer>;
