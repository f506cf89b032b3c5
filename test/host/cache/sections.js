// Cuts a note's lines into top-level sections: `{type, first, last}`, in line numbers.
const FENCE = /^([\s>]*(?:(?:[-*+]|\d+[.)])\s+)?)(`{3,}(?!.*`)|~{3,}|\$\$(?!.*\$\$))/;
const HTML_BLOCK =
  /^ {0,3}(<\/?(div|p|table|details|summary|iframe|center|ul|ol|h\d|blockquote|figure|style|script)(\s|\/?>|$)|<\/?[a-z][\w-]*(\s[^<>]*)?\/?>\s*$)/i;
const RULE = /^ {0,3}([-*_])(\s*\1){2,}\s*$/;
const UNDERLINE = /^(=+|-+)\s*$/;
const TABLE_RULE = /^[\s>]*(?=.*\|)(?=.*-)[-|:\s]+$/;
const QUOTE = /^ {0,3}>/;
export const HEADING = /^ {0,3}(#{1,6})(?:[ \t]+(.*?))??(?:[ \t]+#+)?[ \t]*$/;
export const LIST_ITEM = /^([\s>]*)((?:[-*+]|\d+[.)])(?:[ \t]+|$))(?:\[(.)\](?: |$))?/;

const isBlank = (line) => line.trim() === '';
const isItem = (line) => !QUOTE.test(line) && !RULE.test(line) && LIST_ITEM.test(line);
const interrupts = (line) =>
  isBlank(line) || HEADING.test(line) || RULE.test(line) || FENCE.exec(line)?.[1] === '';

/** The last line of the run that starts at `first` and goes on while lines pass the test. */
function lastWhile(lines, first, test) {
  let last = first;
  while (last + 1 < lines.length && test(lines[last + 1], last + 1)) last += 1;
  return last;
}

function lastOfFence(lines, first) {
  const [, prefix, fence] = FENCE.exec(lines[first]);
  const closing = fence === '$$' ? /\$\$\s*$/ : new RegExp(`^[\\s>]*${fence}+\\s*$`);
  const leavesQuote = (line) => prefix.includes('>') && !line.includes('>');
  const last = lastWhile(lines, first, (line) => !closing.test(line) && !leavesQuote(line));
  return closing.test(lines[last + 1] ?? '') ? last + 1 : last;
}

function lastOfList(lines, first) {
  const goesOn = (line, at) =>
    isBlank(line) ||
    isItem(line) ||
    /^( {2}|\t)/.test(line) ||
    !(isBlank(lines[at - 1]) || interrupts(line) || QUOTE.test(line));
  let last = lastWhile(lines, first, goesOn);
  while (isBlank(lines[last])) last -= 1;
  return last;
}

function lastUpTo(lines, first, marker) {
  const before = lastWhile(lines, first, (line) => !line.includes(marker));
  return Math.min(before + 1, lines.length - 1);
}

function sectionAt(lines, first) {
  const line = lines[first];
  if (/^( {4}|\t)/.test(line)) {
    return ['code', lastWhile(lines, first, (next) => /^( {4}|\t)/.test(next))];
  }
  if (FENCE.exec(line)?.[1].trim() === '') {
    return [line.includes('$$') ? 'math' : 'code', lastOfFence(lines, first)];
  }
  if (/^%%(?!.*%%)/.test(line)) return ['comment', lastUpTo(lines, first, '%%')];
  if (/^ {0,3}<!--/.test(line)) {
    return ['html', line.includes('-->') ? first : lastUpTo(lines, first, '-->')];
  }
  if (HTML_BLOCK.test(line)) return ['html', lastWhile(lines, first, (next) => !isBlank(next))];
  if (HEADING.test(line)) return ['heading', first];
  if (RULE.test(line)) return ['thematicBreak', first];
  if (isItem(line)) return ['list', lastOfList(lines, first)];
  if (QUOTE.test(line)) {
    const last = lastWhile(lines, first, (next) => !interrupts(next) && !isItem(next));
    return [/^\s*>\s*\[!/.test(line) ? 'callout' : 'blockquote', last];
  }
  if (UNDERLINE.test(lines[first + 1] ?? '')) return ['heading', first + 1];
  const ends = (next) => interrupts(next) || isItem(next) || /^( {0,3}>|%%|<!--)/.test(next);
  const type = TABLE_RULE.test(lines[first + 1] ?? '') ? 'table' : 'paragraph';
  return [type, lastWhile(lines, first, (next) => !ends(next))];
}

export function sectionsOf(lines, start) {
  const sections = [];
  for (let first = start; first < lines.length; first += 1) {
    if (isBlank(lines[first])) continue;
    const [type, last] = sectionAt(lines, first);
    sections.push({ type, first, last });
    first = last;
  }
  return sections;
}

/** The paragraphs, items and rows of a section, without any fenced code among them. */
export function proseOf(lines, section) {
  if (['code', 'math', 'html', 'thematicBreak'].includes(section.type)) return [];
  const runs = [];
  let inTable = false;
  for (let first = section.first; first <= section.last; first += 1) {
    if (FENCE.test(lines[first])) {
      first = lastOfFence(lines, first);
    } else if (/^[\s>]*$/.test(lines[first])) {
      inTable = false;
    } else {
      inTable ||= TABLE_RULE.test(lines[first + 1] ?? '');
      const goesOn = (line, at) =>
        at <= section.last && !/^[\s>]*$/.test(line) && !FENCE.test(line) && !LIST_ITEM.test(line);
      const last = inTable ? first : lastWhile(lines, first, goesOn);
      runs.push({ first, last, inTable });
      first = last;
    }
  }
  return runs;
}
