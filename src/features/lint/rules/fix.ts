import type { Edit } from '../../../core/text/edits';
import type { Fix } from '../rule';

/** No fix where no edits could be worked out. */
export const fixWith = (safety: Fix['safety'], title: string, edits: Edit[]): Fix | undefined =>
  edits.length > 0 ? { safety, title, edits } : undefined;
