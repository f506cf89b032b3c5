import { setIcon, setTooltip } from './icons.js';

export class BaseComponent {
  disabled = false;

  constructor(el) {
    this.el = el;
  }

  /** This makes a component a thenable: returning one from an async function never resolves. */
  then(callback) {
    callback(this);
    return this;
  }

  setDisabled(disabled) {
    this.disabled = disabled;
    this.el.disabled = disabled;
    this.el.toggleClass('is-disabled', disabled);
    return this;
  }

  setTooltip(tooltip) {
    setTooltip(this.el, tooltip);
    return this;
  }
}

class Clickable extends BaseComponent {
  #onClick;

  constructor(el) {
    super(el);
    el.addEventListener('click', (event) => this.disabled || this.#onClick?.(event));
  }

  setIcon(icon) {
    setIcon(this.el, icon);
    return this;
  }

  onClick(callback) {
    this.#onClick = callback;
    return this;
  }
}

export class ButtonComponent extends Clickable {
  buttonEl = this.el;

  constructor(parent) {
    super(parent.createEl('button'));
  }

  setButtonText(text) {
    this.el.setText(text);
    return this;
  }

  setClass(cls) {
    this.el.addClass(cls);
    return this;
  }

  setCta() {
    return this.setClass('mod-cta');
  }

  setWarning() {
    return this.setClass('mod-warning');
  }

  setDestructive() {
    return this.setClass('mod-destructive');
  }
}

export class ExtraButtonComponent extends Clickable {
  extraSettingsEl = this.el;

  constructor(parent) {
    const cls = 'clickable-icon extra-setting-button';
    super(parent.createDiv({ cls, attr: { role: 'button' } }));
  }
}

class Field extends BaseComponent {
  #onChange;
  inputEl = this.el;

  constructor(el, eventName = 'input') {
    super(el);
    el.addEventListener(eventName, () => this.onChanged());
  }

  getValue() {
    return this.inputEl.value;
  }

  setValue(value) {
    this.inputEl.value = value;
    return this;
  }

  setPlaceholder(placeholder) {
    this.inputEl.placeholder = placeholder;
    return this;
  }

  onChange(callback) {
    this.#onChange = callback;
    return this;
  }

  onChanged() {
    this.#onChange?.(this.getValue());
  }
}

export class TextComponent extends Field {
  constructor(parent) {
    super(parent.createEl('input', { type: 'text' }));
  }
}

export class TextAreaComponent extends Field {
  constructor(parent) {
    super(parent.createEl('textarea'));
  }
}

export class SearchComponent extends Field {
  constructor(parent) {
    super(parent.createDiv('search-input-container').createEl('input', { type: 'search' }));
  }
}

export class DropdownComponent extends Field {
  selectEl = this.el;

  constructor(parent) {
    super(parent.createEl('select', 'dropdown'), 'change');
  }

  addOption(value, text) {
    this.el.createEl('option', { value, text });
    return this;
  }

  addOptions(options) {
    for (const [value, text] of Object.entries(options)) this.addOption(value, text);
    return this;
  }
}

export class SliderComponent extends Field {
  sliderEl = this.el;

  constructor(parent) {
    super(parent.createEl('input', { cls: 'slider', type: 'range' }), 'change');
  }

  getValue() {
    return this.el.valueAsNumber;
  }

  setLimits(min, max, step) {
    this.el.setAttrs({ min, max, step });
    return this;
  }
}

export class ToggleComponent extends Field {
  toggleEl = this.el.parentElement;

  constructor(parent) {
    const container = parent.createEl('label', 'checkbox-container');
    super(container.createEl('input', { type: 'checkbox' }), 'change');
  }

  getValue() {
    return this.el.checked;
  }

  /** Unlike the other fields, a toggle reports a value that was set from code. */
  setValue(on) {
    if (this.el.checked === on) return this;
    this.el.checked = on;
    this.onChanged();
    return this;
  }
}

/** Its value is the id of a secret, never the secret. Tests add secrets to `app.secretStorage`. */
export class SecretComponent extends DropdownComponent {
  constructor(app, parent) {
    super(parent);
    this.addOption('', 'None');
    for (const id of app.secretStorage.listSecrets()) this.addOption(id, id);
  }

  getValue() {
    return super.getValue() || null;
  }
}
