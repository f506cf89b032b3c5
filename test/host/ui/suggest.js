import { Scope } from './keymap.js';
import { Modal } from './modal.js';

/** A list that its owner fills and renders, worked by arrows, Enter and clicks. */
class Chooser {
  #owner;
  #values = [];
  #selected = 0;

  constructor(owner, listEl) {
    this.#owner = owner;
    this.listEl = listEl;
    const bind = (modifiers, key, action) =>
      owner.scope.register(modifiers, key, (event) => {
        action(event);
        return false;
      });
    bind([], 'ArrowDown', () => this.#select(this.#selected + 1));
    bind([], 'ArrowUp', () => this.#select(this.#selected - 1));
    bind([], 'Enter', (event) => this.choose(event));
  }

  /** Resolves to the number of suggestions. Only asynchronous ones are shown late. */
  async fill(query) {
    const found = this.#owner.getSuggestions(query);
    this.#values = (Array.isArray(found) ? found : await found).slice(0, this.#owner.limit || 1e9);
    this.listEl.empty();
    for (const value of this.#values) {
      const item = this.listEl.createDiv('suggestion-item');
      item.addEventListener('mousedown', (event) => event.preventDefault());
      item.addEventListener('click', (event) => this.#owner.selectSuggestion(value, event));
      this.#owner.renderSuggestion(value, item);
    }
    this.#select(0);
    return this.#values.length;
  }

  choose(event) {
    if (this.#values.length > 0) this.#owner.selectSuggestion(this.#values[this.#selected], event);
  }

  #select(index) {
    this.#selected = (index + this.#values.length) % this.#values.length;
    this.listEl.find('.is-selected')?.removeClass('is-selected');
    const item = this.listEl.children[this.#selected];
    item?.addClass('is-selected');
    item?.scrollIntoView({ block: 'nearest' });
  }
}

export class SuggestModal extends Modal {
  #chooser;
  limit = 100;
  emptyStateText = 'No results found.';

  constructor(app) {
    super(app);
    this.modalEl.className = 'prompt';
    this.modalEl.empty();
    const row = this.modalEl.createDiv('prompt-input-container');
    this.inputEl = row.createEl('input', { cls: 'prompt-input', type: 'text' });
    this.inputEl.addEventListener('input', () => this.#update());
    this.resultContainerEl = this.modalEl.createDiv('prompt-results');
    this.#chooser = new Chooser(this, this.resultContainerEl);
  }

  onOpen() {
    this.inputEl.value = '';
    void this.#update();
  }

  setPlaceholder(placeholder) {
    this.inputEl.placeholder = placeholder;
  }

  setInstructions(instructions) {
    const row = this.modalEl.createDiv('prompt-instructions');
    for (const { command, purpose } of instructions) {
      const instruction = row.createDiv('prompt-instruction');
      instruction.createSpan({ cls: 'prompt-instruction-command', text: command });
      instruction.createSpan({ text: purpose });
    }
  }

  onNoSuggestion() {
    this.resultContainerEl.createDiv({ cls: 'suggestion-empty', text: this.emptyStateText });
  }

  /** As in the app, `onClose` runs before the choice is reported. */
  selectSuggestion(value, event) {
    this.close();
    this.onChooseSuggestion(value, event);
  }

  selectActiveSuggestion(event) {
    this.#chooser.choose(event);
  }

  async #update() {
    if ((await this.#chooser.fill(this.inputEl.value)) === 0) this.onNoSuggestion();
  }
}

/** Finds the query's letters in order. Fewer runs, an early start and a short text score best. */
export function prepareFuzzySearch(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => {
    const lower = text.toLowerCase();
    const matches = [];
    for (const part of words.flatMap((word) => (lower.includes(word) ? word : [...word]))) {
      const start = lower.indexOf(part, matches.at(-1)?.[1]);
      if (start === -1) return null;
      matches.push([start, start + part.length]);
    }
    const cost = matches.length > 0 ? matches.length + matches[0][0] / 1e3 + text.length / 1e5 : 0;
    return { score: -cost, matches };
  };
}

export function renderResults(el, text, { matches }) {
  let shown = 0;
  for (const [start, end] of matches) {
    el.appendText(text.slice(shown, start));
    el.createSpan({ cls: 'suggestion-highlight', text: text.slice(start, end) });
    shown = end;
  }
  el.appendText(text.slice(shown));
}

export class FuzzySuggestModal extends SuggestModal {
  getSuggestions(query) {
    const search = prepareFuzzySearch(query);
    return this.getItems()
      .map((item) => ({ item, match: search(this.getItemText(item)) }))
      .filter(({ match }) => match)
      .sort((a, b) => b.match.score - a.match.score);
  }

  renderSuggestion({ item, match }, el) {
    renderResults(el, this.getItemText(item), match);
  }

  onChooseSuggestion({ item }, event) {
    this.onChooseItem(item, event);
  }
}

export class AbstractInputSuggest {
  #inputEl;
  #onSelect;
  #popoverEl = window.createDiv('suggestion-container');
  limit = 100;
  scope = new Scope();

  constructor(app, inputEl) {
    this.app = app;
    this.#inputEl = inputEl;
    const chooser = new Chooser(this, this.#popoverEl.createDiv('suggestion'));
    const update = async () => {
      const count = await chooser.fill(this.getValue());
      if (count > 0 && document.activeElement === inputEl) this.open();
      else this.close();
    };
    inputEl.addEventListener('input', update);
    inputEl.addEventListener('focus', update);
    inputEl.addEventListener('blur', () => this.close());
    this.scope.register([], 'Escape', () => {
      this.close();
      return false;
    });
  }

  getValue() {
    return this.#inputEl.value;
  }

  /** Fires no `input` event. */
  setValue(value) {
    this.#inputEl.value = value;
  }

  onSelect(callback) {
    this.#onSelect = callback;
    return this;
  }

  /** Neither fills the field nor closes the list: the app leaves both to the plugin. */
  selectSuggestion(value, event) {
    this.#onSelect?.(value, event);
  }

  open() {
    if (this.#popoverEl.isConnected) return;
    const { left, bottom } = this.#inputEl.getBoundingClientRect();
    this.#popoverEl.setCssStyles({ left: `${left}px`, top: `${bottom + 4}px` });
    document.body.append(this.#popoverEl);
    this.app.keymap.pushScope(this.scope);
  }

  close() {
    this.#popoverEl.remove();
    this.app.keymap.popScope(this.scope);
  }
}
