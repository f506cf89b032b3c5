// A quick reader for the shapes that nearly all frontmatter has: `key: value`, and lists of values.
// It gives up on anything doubtful. Whatever it does read, it reads exactly as the `yaml` package.
import type { Span } from '../../text/edits';
import { matchAt, matchEnd, nextLineStart, skipBlanks, trimmedEnd } from '../scan/characters';
import type { Property, Scalar } from '../syntax';

/** Tabs, control characters, lone carriage returns, and what some parsers take for a line break. */
const DOUBTFUL_CHARACTER = /[^\n\r -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]|\r(?!\n)/;
const KEY = /[\p{L}_][\p{L}\p{N}_ ./-]{0,200}:(?=[ \r\n])/uy;
const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/y;
const BLOCK_PLAIN = /[^\s\-?:,[\]{}#&*!|>'"%@`][^\r\n]*/y;
const FLOW_PLAIN = /[^\s\-?:,[\]{}#&*!|>'"%@`][^\r\n,[\]{}:#]*/y;
const NUMBER_LIKE = /^[+.\d][\d.eE+-]*$|^0[xo]|^\+?\.(?:inf|nan)$/i;
const DATE = /^\d{4}-\d\d-\d\d$/;
const SIMPLE_NUMBER = /^\d{1,15}(?:\.\d{1,15})?$/;
const WORDS = new Map<string, unknown>([
  ...['~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
]);

/** The block's properties, or undefined where the full parser must decide. */
export function readFlatYaml(text: string, content: Span): Property[] | undefined {
  if (DOUBTFUL_CHARACTER.test(text.slice(content.start, content.end))) return undefined;
  const properties = new Map<string, Property>();
  let latest: Property | undefined;
  let listIndent = 0;
  for (let start = content.start, next; start < content.end; start = next) {
    next = nextLineStart(text, start);
    const end = trimmedEnd(text, start, next);
    const first = skipBlanks(text, start, end);
    if (first === end) continue;
    if (text[first] === '-') {
      if (latest?.shape === 'empty') listIndent = first - start;
      if (!latest || first - start !== listIndent) return undefined;
      if (!addEntry(text, latest, first, end)) return undefined;
      latest.lines.end = next;
    } else {
      latest = readProperty(text, { start, end: next }, end);
      if (!latest || properties.has(latest.key)) return undefined;
      properties.set(latest.key, latest);
    }
  }
  return [...properties.values()];
}

function readProperty(text: string, lines: Span, end: number): Property | undefined {
  const afterColon = matchEnd(KEY, text, lines.start);
  if (afterColon < 0) return undefined;
  const keySpan = { start: lines.start, end: afterColon - 1 };
  const key = text.slice(keySpan.start, keySpan.end);
  if (key.endsWith(' ') || WORDS.has(key)) return undefined;

  const start = skipBlanks(text, afterColon, end);
  const valueSpan = { start, end };
  if (start === end) {
    return { key, value: null, keySpan, valueSpan, lines, shape: 'empty', scalars: [] };
  }
  if (text[start] === '[') {
    const scalars = readFlowList(text, key, start, end);
    const value = scalars?.map((scalar) => scalar.value);
    return scalars && { key, value, keySpan, valueSpan, lines, shape: 'flow-list', scalars };
  }
  const scalar = readScalar(text, key, start, BLOCK_PLAIN);
  if (scalar?.end !== end) return undefined;
  const { value } = scalar;
  return { key, value, keySpan, valueSpan, lines, shape: 'scalar', scalars: [scalar] };
}

function addEntry(text: string, property: Property, dash: number, end: number): boolean {
  if (property.shape === 'empty') {
    property.shape = 'block-list';
    property.value = [];
    property.valueSpan.start = dash;
  }
  const { value: list, shape, key } = property;
  if (shape !== 'block-list' || !Array.isArray(list)) return false;
  property.valueSpan.end = end;
  if (dash + 1 === end) {
    list.push(null);
    return true;
  }
  const start = skipBlanks(text, dash + 1, end);
  const scalar = readScalar(text, `${key}.${list.length}`, start, BLOCK_PLAIN);
  if (start === dash + 1 || scalar?.end !== end) return false;
  list.push(scalar.value);
  property.scalars.push(scalar);
  return true;
}

function readFlowList(text: string, key: string, open: number, end: number): Scalar[] | undefined {
  const scalars: Scalar[] = [];
  let at = skipBlanks(text, open + 1, end);
  while (text[at] !== ']') {
    const scalar = readScalar(text, `${key}.${scalars.length}`, at, FLOW_PLAIN);
    if (!scalar) return undefined;
    scalars.push(scalar);
    at = skipBlanks(text, scalar.end, end);
    if (text[at] === ',') at = skipBlanks(text, at + 1, end);
    else if (text[at] !== ']') return undefined;
  }
  return at + 1 === end ? scalars : undefined;
}

function readScalar(text: string, key: string, start: number, plain: RegExp): Scalar | undefined {
  const quoted = matchAt(QUOTED, text, start)?.[0];
  if (quoted) {
    const quoting = quoted.startsWith('"') ? 'yaml-double' : 'yaml-single';
    return { start, end: start + quoted.length, key, value: quoted.slice(1, -1), quoting };
  }
  const matched = matchEnd(plain, text, start);
  if (matched < 0) return undefined;
  const end = trimmedEnd(text, start, matched);
  const value = plainValue(text.slice(start, end));
  return value === undefined ? undefined : { start, end, key, value, quoting: 'yaml-plain' };
}

function plainValue(source: string): unknown {
  if (/: | #|:$/.test(source)) return undefined;
  if (WORDS.has(source)) return WORDS.get(source);
  if (!NUMBER_LIKE.test(source) || DATE.test(source)) return source;
  return SIMPLE_NUMBER.test(source) ? Number(source) : undefined;
}
