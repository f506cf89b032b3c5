import { ButtonComponent } from './controls.js';
import { iconButton } from './icons.js';
import { Scope } from './keymap.js';

const FOCUSABLE = ':is(a[href], button, input, select, textarea, summary, [tabindex])';

export class Modal {
  #focusedBefore;
  #afterClose;
  scope = new Scope();

  constructor(app) {
    this.app = app;
    const close = () => this.close();
    this.containerEl = window.createDiv('modal-container mod-dim');
    this.containerEl.createDiv('modal-bg').addEventListener('click', close);
    this.modalEl = this.containerEl.createDiv('modal');
    const cls = 'modal-close-button';
    iconButton(this.modalEl, { icon: 'x', title: 'Close', onClick: close, cls });
    this.titleEl = this.modalEl.createDiv('modal-header').createDiv('modal-title');
    this.contentEl = this.modalEl.createDiv('modal-content');
    this.scope.register([], 'Escape', () => {
      this.close();
      return false;
    });
    this.scope.register(null, 'Tab', (event) => this.#keepFocusInside(event));
  }

  /** Focuses the first control after `onOpen`, even if `onOpen` focused another. */
  open() {
    if (this.containerEl.isConnected) return;
    this.#focusedBefore = document.activeElement;
    this.#focusedBefore?.blur();
    this.app.keymap.pushScope(this.scope);
    document.body.append(this.containerEl);
    this.onOpen();
    if (this.app.keymap.isOnTop(this.scope)) this.#controls()[0]?.focus();
  }

  close() {
    if (!this.containerEl.isConnected) return;
    this.app.keymap.popScope(this.scope);
    this.containerEl.remove();
    this.#focusedBefore?.focus();
    this.onClose();
    this.#afterClose?.();
  }

  onOpen() {}

  onClose() {}

  setTitle(title) {
    this.titleEl.setText(title);
    return this;
  }

  setContent(content) {
    this.contentEl.setText(content);
    return this;
  }

  setCloseCallback(callback) {
    this.#afterClose = callback;
    return this;
  }

  #controls() {
    const all = this.modalEl.findAll(FOCUSABLE);
    return all.filter((el) => !el.disabled && el.tabIndex >= 0 && el.isShown());
  }

  #keepFocusInside({ shiftKey }) {
    const controls = shiftKey ? this.#controls().reverse() : this.#controls();
    const focused = document.activeElement;
    if (this.modalEl.contains(focused) && focused !== controls.at(-1)) return true;
    controls[0]?.focus();
    return false;
  }
}

export class ConfirmationModal extends Modal {
  #initialFocus;
  buttonContainerEl = this.modalEl.createDiv('modal-button-container');

  open() {
    super.open();
    this.#initialFocus?.focus();
  }

  addClass(cls) {
    this.modalEl.addClass(cls);
    return this;
  }

  /** A click closes the dialog, unless the handler returns something truthy. */
  addButton(configure) {
    let handler;
    const button = new ButtonComponent(this.buttonContainerEl).onClick(async (event) => {
      if (!(await handler?.(event))) this.close();
    });
    const chained = (action) => (argument) => {
      action(argument);
      return button;
    };
    button.onClick = chained((callback) => (handler = callback));
    button.setInitialFocus = chained(() => (this.#initialFocus = button.buttonEl));
    button.setSecondary = () => button.setClass('mod-secondary');
    button.setCancel = () => button.setClass('mod-cancel');
    configure(button);
    return this;
  }

  addCancelButton(text = 'Cancel') {
    return this.addButton((button) => button.setButtonText(text).setCancel());
  }
}
