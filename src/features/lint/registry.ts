import type { Rule } from './rule';
import { ambiguousLink } from './rules/links/ambiguous-link';
import { brokenBlock } from './rules/links/broken-block';
import { brokenHeading } from './rules/links/broken-heading';
import { brokenLink } from './rules/links/broken-link';
import { orphanNote } from './rules/links/orphan-note';
import { unusedAttachment } from './rules/links/unused-attachment';
import { unreadableFile } from './rules/unreadable-file';

/** In the order of the settings tab and the reference page. */
export const rules: readonly Rule[] = [
  brokenLink,
  brokenHeading,
  brokenBlock,
  ambiguousLink,
  orphanNote,
  unusedAttachment,
  unreadableFile,
];
