export { planMedia } from './plan.ts';
export { publishMedia } from './publish.ts';
export type { MediaPlan, PublishedMedia } from './types.ts';
