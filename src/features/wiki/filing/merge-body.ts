// Works generated lines into a page, around whatever a person has written there.
import { parseBody } from '../../../core/markdown/body';
import { foldText } from '../../../core/text/fold';
import { fingerprintOf, readClaim, type WrittenClaim } from '../claims';
import type { Ledger } from './ledger';

/** Finished Markdown, one line for each claim. */
export interface BodyDraft {
  title?: string;
  lead?: string;
  sections: { heading: string; lines: string[] }[];
  /** Whether a generated line has to go, unless it is among the new ones. */
  isOutdated(claim: WrittenClaim): boolean;
}

interface Line {
  /** With its carriage return, if it has one. */
  text: string;
  print: string;
  /** Of a heading. */
  level?: number;
  generated?: boolean;
  outdated?: boolean;
}

const isBlank = (line?: Line) => line?.text.trim() === '';
const isItem = (line?: Line) => /^(- |\s+\S)/.test(line?.text ?? '');

/** `body` is the text after the frontmatter. The ledger is brought up to date. */
export function mergeBody(body: string, draft: BodyDraft, ledger: Ledger, eol: string): string {
  const page = new PageLines(body, draft, ledger, eol.slice(0, -1));
  if (draft.title) page.setTitle(draft.title);
  if (draft.lead) page.setLead(draft.lead);
  for (const { heading, lines } of draft.sections) page.fill(heading, lines);
  page.dropOutdated();
  return page.text();
}

class PageLines {
  private readonly lines: Line[];
  /** Taken before any change, since a fingerprint that is listed and absent means "leave it out". */
  private readonly declined: Set<string>;

  constructor(
    body: string,
    draft: BodyDraft,
    private readonly ledger: Ledger,
    private readonly cr: string,
  ) {
    const levels = new Map(parseBody(body).headings.map(({ start, level }) => [start, level]));
    const marked = new Set(body.match(/^.*%%.*$/gm)?.map(fingerprintOf));
    const seen = new Set<string>();
    let offset = 0;
    this.lines = body.split('\n').map((text) => {
      const level = levels.get(offset);
      offset += text.length + 1;
      const print = text.trim() && fingerprintOf(text);
      // A person may have copied a claim. The generated one is the first that has its marks.
      const isCopy = seen.has(print) || (marked.has(print) && !text.includes('%%'));
      const generated = ledger.has(print) && !isCopy;
      if (generated) seen.add(print);
      const outdated = generated && !level && draft.isOutdated(readClaim(text));
      return { text, print, level, generated, outdated };
    });
    const present = new Set(this.lines.map(({ print }) => print));
    this.declined = new Set([...ledger].filter((print) => !present.has(print)));
  }

  text(): string {
    return this.lines.map(({ text }) => text).join('\n');
  }

  setTitle(title: string): void {
    const old = this.lines.find(({ level }) => level === 1);
    if (old?.generated) {
      this.ledger.delete(old.print);
      Object.assign(old, this.newLine(`# ${title}`, 1));
    } else if (this.lines.every(isBlank)) {
      this.lines.unshift(this.blank(), this.newLine(`# ${title}`, 1));
    }
  }

  setLead(lead: string): void {
    const title = this.lines.findIndex(({ level }) => level === 1);
    if (!this.lines[title]?.generated || this.keep(lead)) return;
    const opening = this.lines.slice(title + 1, this.endOfSection(title, 6));
    if (opening.every((line) => isBlank(line) || line.outdated)) this.insertAfter(title, lead);
  }

  fill(heading: string, wanted: string[]): void {
    let previous: Line | undefined;
    for (const text of wanted) {
      const kept = this.keep(text);
      if (kept === 'declined') continue;
      if (kept) previous = kept;
      else previous = this.insertAfter(this.anchorIn(heading, previous), text);
    }
  }

  dropOutdated(): void {
    for (const line of this.lines.filter(({ outdated }) => outdated)) this.drop(line);
    for (const line of this.lines.filter(({ generated, level }) => generated && level === 2)) {
      const at = this.lines.indexOf(line);
      if (this.lines.slice(at + 1, this.endOfSection(at)).every(isBlank)) this.drop(line);
    }
  }

  /** The line that says this already, which then stays. */
  private keep(text: string): Line | 'declined' | undefined {
    const print = fingerprintOf(text);
    const alike = this.lines.filter((other) => other.print === print);
    const line = alike.find(({ generated }) => generated) ?? alike[0];
    if (line?.outdated) Object.assign(line, { outdated: false, text: text + this.cr });
    return line ?? (this.declined.has(print) ? 'declined' : undefined);
  }

  /** The index of the line that a new one follows. Adds the section if the page lacks it. */
  private anchorIn(heading: string, previous?: Line): number {
    const isWanted = ({ level, text }: Line) =>
      level && level > 1 && foldText(text.replace(/^#+/, '').trim()) === foldText(heading);
    const start = this.lines.findIndex(isWanted);
    if (start < 0) {
      const last = this.lines.findLastIndex((line) => !isBlank(line));
      return this.lines.indexOf(this.insertAfter(last, `## ${heading}`, 2));
    }
    const section = this.lines.slice(start, this.endOfSection(start, 6));
    const anchor =
      section.find((line) => line === previous) ?? section.find(({ outdated }) => outdated);
    if (!anchor) return start + section.findLastIndex((line) => !isBlank(line));
    // What a person has written right below a claim belongs to it.
    let at = section.indexOf(anchor);
    const continues = (line?: Line) => line && !isBlank(line) && !line.text.startsWith('- ');
    while (continues(section[at + 1])) at++;
    return start + at;
  }

  private endOfSection(start: number, level = this.lines[start]?.level ?? 0): number {
    const end = this.lines.findIndex((line, at) => at > start && (line.level ?? 7) <= level);
    return end < 0 ? this.lines.length : end;
  }

  private insertAfter(at: number, text: string, level?: number): Line {
    const line = this.newLine(text, level);
    const [above, below] = [this.lines[at], this.lines[at + 1]];
    const joins = (other?: Line) => isBlank(other) || (isItem(line) && isItem(other));
    if (above && !below) above.text += this.cr;
    const before = above && !joins(above) ? [this.blank()] : [];
    const after = joins(below) ? [] : [below ? this.blank() : { text: '', print: '' }];
    this.lines.splice(at + 1, 0, ...before, line, ...after);
    return line;
  }

  private drop(line: Line): void {
    const at = this.lines.indexOf(line);
    const leavesGap = isBlank(this.lines[at - 1]) && isBlank(this.lines[at + 1]);
    this.lines.splice(leavesGap ? at - 1 : at, leavesGap ? 2 : 1);
    this.ledger.delete(line.print);
  }

  private newLine(text: string, level?: number): Line {
    const print = fingerprintOf(text);
    this.ledger.add(print);
    return { text: text + this.cr, print, level, generated: true };
  }

  private blank(): Line {
    return { text: this.cr, print: '' };
  }
}
