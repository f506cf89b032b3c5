import type { Context } from '../../core/context';
import { Refusal } from '../../core/errors';
import type { Research, ResearchOptions } from './research';

/** Searches, scores and reads. It writes nothing, and throws a `Refusal` if no source could be read. */
export const runResearch: (
  context: Context,
  topic: string,
  options?: ResearchOptions,
) => Promise<Research> = () => Promise.reject(new Refusal('Research is not available yet.'));
