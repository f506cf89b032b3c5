/** A note's text could hold escape sequences, which a terminal would obey. */
const CONTROL = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** The result is also valid inside a JSON string. */
const printable = (text: string) =>
  text.replace(
    CONTROL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function print(text: string): void {
  process.stdout.write(`${printable(text.replaceAll('\r\n', '\n'))}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`shipshape: ${printable(text)}\n`);
}
