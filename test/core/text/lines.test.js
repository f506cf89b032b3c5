import { describe, expect, it } from 'vitest';
import { lineEndAt, lineStartAt, locator } from '../../../src/core/text/lines';

describe.each(['\n', '\r\n', '\r'])('lines that end in %j', (ending) => {
  const text = ['one', 'two', 'three'].join(ending);
  const lineAt = (offset) => text.slice(lineStartAt(text, offset), lineEndAt(text, offset));

  it('are found from any offset in them', () => {
    expect([0, 3, text.indexOf('w'), text.length].map(lineAt)).toEqual([
      'one',
      'one',
      'two',
      'three',
    ]);
  });

  it('are counted from 1', () => {
    expect(locator(text)(text.indexOf('h'))).toEqual({ line: 3, column: 2 });
  });
});
