import { expect, test } from 'vitest';
import { blockText, readBlocks, writeBlock } from '../../../src/core/markdown/markers';
import { applyEdits } from '../../../src/core/text/edits';

const BEGIN = '<!-- shipshape:begin list -->';
const END = '<!-- shipshape:end list -->';
const write = (text, content) =>
  applyEdits(text, writeBlock({ path: 'A.md', text }, 'list', content));

test('a file without the block gets it at its end', () => {
  expect(write('Mine.', '- a')).toBe(`Mine.\n\n${BEGIN}\n\n- a\n\n${END}\n`);
});

test('only the text between the markers is replaced, in the line endings of the file', () => {
  expect(write(`Above\r\n${BEGIN}\r\nold\r\n${END}\r\nBelow`, '- a\n- b')).toBe(
    `Above\r\n${BEGIN}\r\n\r\n- a\r\n- b\r\n\r\n${END}\r\nBelow`,
  );
});

test('a block that is current needs no edit', () => {
  expect(writeBlock({ path: 'A.md', text: blockText('list', '- a') }, 'list', '- a')).toEqual([]);
});

test.each([
  ['a missing end', `${BEGIN}\nMine.\n`, /lacks the marker <!-- shipshape:end list/],
  ['a missing beginning', `Mine.\n${END}\n`, /lacks the marker <!-- shipshape:begin list/],
  ['an extra space', `<!--  shipshape:begin list -->\nMine.\n${END}\n`, /altered/],
  ['two altered markers', '<!-- shipshape: begin list -->\n<!--shipshape:end list-->', /altered/],
  ['text beside a marker', `${BEGIN} mine\n${END}\n`, /altered/],
  ['a repeated marker', `${BEGIN}\nMine.\n${BEGIN}\n${END}\n`, /repeats/],
  ['swapped markers', `${END}\nMine.\n${BEGIN}\n`, /wrong order/],
  ['a block inside it', `${BEGIN}\n${blockText('other', 'x')}\n${END}\n`, /another marker/],
])('%s is refused with its cause', (_, text, cause) => {
  expect(() => write(text, '- a')).toThrow(cause);
});

test('markers in code, and prose about them, are not markers', () => {
  const text = `\`\`\`\n${BEGIN}\n\`\`\`\nUse \`${END}\` here. Let Shipshape begin.\n`;
  expect(readBlocks(text)).toEqual({ blocks: [], damage: [] });
});

test('content that quotes a marker cannot end its block', () => {
  const text = write('', `a\n${END}\nb`);
  expect(readBlocks(text).damage).toEqual([]);
  expect(write(text, 'c')).toBe(`${BEGIN}\n\nc\n\n${END}\n`);
});
