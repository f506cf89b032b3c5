import { defaultKeymap, history, historyKeymap, redo, undo } from '@codemirror/commands';
import { codeFolding, foldedRanges, foldEffect } from '@codemirror/language';
import { Compartment, EditorState, StateEffect, StateField } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

const setLivePreview = StateEffect.define();

export const editorInfoField = StateField.define({ create: () => null, update: (info) => info });

export const editorLivePreviewField = StateField.define({
  create: () => true,
  update: (on, { effects }) => effects.find((effect) => effect.is(setLivePreview))?.value ?? on,
});

/** Live Preview shows properties as a widget, and drops the parts of an edit that fall in them. */
const protectFrontmatter = EditorState.transactionFilter.of((transaction) => {
  const { startState, changes } = transaction;
  if (changes.empty || !startState.field(editorLivePreviewField)) return transaction;
  const end = /^---\n(?:[^]*?\n)?---$/my.exec(startState.doc.toString())?.[0].length ?? 0;
  const all = [];
  changes.iterChanges((from, to, _from, _to, insert) => all.push({ from, to, insert }), true);
  const kept = all.filter(({ from }) => from >= end);
  return kept.length === all.length ? transaction : { changes: kept };
});

/** The app's Editor API over a real CodeMirror 6, which is the private `cm`. */
export class Editor {
  #view;
  #onUpdate;
  #fromPlugins = new Compartment();

  constructor(view, parent, onUpdate) {
    this.#view = view;
    this.#onUpdate = onUpdate;
    this.cm = new EditorView({ parent });
  }

  /** Stand-in only: starts afresh on another note. CodeMirror turns every line ending into LF. */
  reset(doc, livePreview) {
    const extensions = [
      editorInfoField.init(() => this.#view),
      editorLivePreviewField.init(() => livePreview),
      protectFrontmatter,
      history(),
      codeFolding(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Note' }),
      EditorView.updateListener.of(this.#onUpdate),
      this.#fromPlugins.of(this.#view.app.workspace.editorExtensions()),
    ];
    this.cm.setState(EditorState.create({ doc, extensions }));
  }

  /** Stand-in only. */
  reconfigure(livePreview) {
    const extensions = this.#fromPlugins.reconfigure(this.#view.app.workspace.editorExtensions());
    this.cm.dispatch({ effects: [extensions, setLivePreview.of(livePreview)] });
  }

  /** Stand-in only: folds the lines after `first`, up to `last`. */
  fold(first, last) {
    const [from, to] = [first, last].map((line) => this.cm.state.doc.line(line + 1).to);
    this.cm.dispatch({ effects: foldEffect.of({ from, to }) });
  }

  /** Stand-in only: each fold as `[first, last]`. */
  folds() {
    const folds = [];
    foldedRanges(this.cm.state).between(0, this.cm.state.doc.length, (from, to) => {
      folds.push([this.offsetToPos(from).line, this.offsetToPos(to).line]);
    });
    return folds;
  }

  getValue() {
    return this.cm.state.doc.toString();
  }

  setValue(insert) {
    this.cm.dispatch({ changes: { from: 0, to: this.cm.state.doc.length, insert } });
  }

  getLine(line) {
    return this.cm.state.doc.line(line + 1).text;
  }

  lineCount() {
    return this.cm.state.doc.lines;
  }

  lastLine() {
    return this.lineCount() - 1;
  }

  posToOffset({ line, ch }) {
    if (line > this.lastLine()) return this.cm.state.doc.length;
    const { from, to } = this.cm.state.doc.line(Math.max(line, 0) + 1);
    return Math.min(from + ch, to);
  }

  offsetToPos(offset) {
    const { number, from } = this.cm.state.doc.lineAt(offset);
    return { line: number - 1, ch: offset - from };
  }

  getRange(from, to) {
    return this.cm.state.sliceDoc(this.posToOffset(from), this.posToOffset(to));
  }

  replaceRange(text, from, to) {
    this.transaction({ changes: [{ text, from, to }] });
  }

  getSelection() {
    return this.getRange(this.getCursor('from'), this.getCursor('to'));
  }

  somethingSelected() {
    return !this.cm.state.selection.main.empty;
  }

  replaceSelection(text) {
    this.cm.dispatch(this.cm.state.replaceSelection(text));
  }

  getCursor(side = 'head') {
    return this.offsetToPos(this.cm.state.selection.main[side]);
  }

  setCursor(position, ch = 0) {
    this.setSelection(typeof position === 'number' ? { line: position, ch } : position);
  }

  listSelections() {
    return [{ anchor: this.getCursor('anchor'), head: this.getCursor('head') }];
  }

  setSelection(anchor, head = anchor) {
    const selection = { anchor: this.posToOffset(anchor), head: this.posToOffset(head) };
    this.cm.dispatch({ selection });
  }

  transaction({ changes = [], selection }, origin) {
    const offsets = ({ from, to = from }) => ({
      from: this.posToOffset(from),
      to: this.posToOffset(to),
    });
    const specs = changes.map((change) => ({ ...offsets(change), insert: change.text }));
    this.cm.dispatch({ changes: specs, userEvent: origin });
    if (selection) this.setSelection(selection.from, selection.to);
  }

  getScrollInfo() {
    return { top: this.cm.scrollDOM.scrollTop, left: this.cm.scrollDOM.scrollLeft };
  }

  scrollTo(left, top) {
    this.cm.scrollDOM.scrollLeft = left ?? this.getScrollInfo().left;
    this.cm.scrollDOM.scrollTop = top ?? this.getScrollInfo().top;
  }

  scrollIntoView({ from }, center = false) {
    const options = { y: center ? 'center' : 'nearest' };
    this.cm.dispatch({ effects: EditorView.scrollIntoView(this.posToOffset(from), options) });
  }

  focus() {
    this.cm.focus();
  }

  blur() {
    this.cm.contentDOM.blur();
  }

  hasFocus() {
    return this.cm.hasFocus;
  }

  undo() {
    undo(this.cm);
  }

  redo() {
    redo(this.cm);
  }
}
