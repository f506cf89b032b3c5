// The names that a line of code declares, in the common languages. Local variables do not count.

const NAME = '([A-Za-z_$][\\w$]*)';
const MODIFIERS =
  '(?:(?:export|default|declare|abstract|async|public|private|protected|internal|static|final|override|open|data|sealed|unsafe|readonly|get|set|pub(?:\\(\\w+\\))?) +)*';

const PATTERNS = [
  `^\\s*${MODIFIERS}(?:function\\*?|class|interface|enum|struct|trait|module|record|def|defp|fn|fun|func)\\s+(?:self\\.|\\([^()]*\\)\\s*)?${NAME}[?!]?\\s*(?:[(<{:[;]|extends|implements|do\\b|$)`,
  `^${MODIFIERS}(?:const|let|var|val|type|static)\\s+${NAME}\\b(?![\\w *&]* [*&]?\\w+\\(|.*\\b(?:require|import)\\()`,
  // A method, told from a call by the body that follows it.
  `^\\s+${MODIFIERS}(?!(?:if|for|while|switch|catch|function|return|with)\\b)${NAME}(?:<[^()]*>)?\\([^'"\`()]*\\)(?::[^=;]+)? \\{`,
  `^\\s*(?:(?:public|private|protected|static|final) +)+[\\w<>[\\],.?]+ +${NAME} *[(=]`,
  // In C and its kin a type comes first, and in a shell script nothing does.
  `^(?!(?:return|else|await|new|throw|yield)\\b)(?:[\\w:<>]+[ *&]+){1,5}(?:\\w+::)?${NAME}\\((?:void|[\\w:]+[ *&<][^()]*)?\\)$`,
  `^\\s*(?:[\\w:<>[\\]]+[ *&]+){0,5}(?:\\w+::)?(?!(?:if|for|while|switch|catch|function|func|with)\\b)${NAME} ?\\([^'"\`()]*\\) *\\{$`,
  `^(?:CREATE TABLE|create table) (?:IF NOT EXISTS |if not exists )?(?:\\w+\\.)?"?${NAME}`,
  `^(?:module\\.)?exports\\.${NAME} *=`,
  `^(?:#define +|export +)?([A-Z][A-Z\\d]*_[A-Z\\d_]+)\\b *[= :]`,
  `\\b(?:process\\.env\\.|environ(?:\\.get\\(|\\[)["']|[gG]etenv\\(["'])([A-Z][A-Z\\d]*_[A-Z\\d_]+)`,
].map((source) => new RegExp(source));

/** Longer lines are minified or data. */
const LONGEST_LINE = 400;

export function declaredIn(line: string): string | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  const code = line.trimEnd();
  for (const pattern of PATTERNS) {
    const name = pattern.exec(code)?.[1];
    if (name) return name;
  }
  return undefined;
}

export const IDENTIFIER = /[A-Za-z_$][\w$]*/g;

const SYMBOL = /^(?:new )?((?:[A-Za-z_$][\w$]*(?:\.|::|#|->))*)([A-Za-z_$][\w$]*)[?!]?(\(.*\))?$/;

export interface SymbolName {
  name: string;
  /** What stands before it, as `Cart` in `Cart.total()`. */
  owner?: string;
  /** Whether it could just as well be an ordinary word. */
  isPlain: boolean;
}

/** The symbol that a piece of inline code names, if that is all it does. */
export function symbolIn(code: string): SymbolName | undefined {
  const [, owners = '', name, call] = (code.length < LONGEST_LINE && SYMBOL.exec(code)) || [];
  if (!name || name.length < 3) return undefined;
  const isPlain = !call && !/[a-z\d][A-Z]|[A-Z]{2}[a-z]|[^_]_[^_]/.test(name);
  // `auth.json` and `example.com` are no members.
  if (owners && isPlain && !/^[A-Z]/.test(owners)) return undefined;
  return { name, owner: owners.match(IDENTIFIER)?.at(-1), isPlain: isPlain && !owners };
}
