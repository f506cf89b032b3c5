/** What makes the folders of a rule's example a wiki. */
export const WIKI = { 'wiki/index.md': '# Index\n', 'wiki/log.md': '# Log\n' };
