import { Component } from '../events.js';
import { setIcon } from './icons.js';

class MenuItem {
  #onClick;

  constructor(menu) {
    this.dom = menu.dom.createDiv({ cls: 'menu-item', attr: { role: 'menuitem', tabindex: -1 } });
    this.iconEl = this.dom.createDiv('menu-item-icon');
    this.titleEl = this.dom.createDiv('menu-item-title');
    this.dom.addEventListener('click', (event) => {
      if (this.dom.matches('.is-disabled, .is-label')) return;
      this.#onClick?.(event);
      menu.hide();
    });
  }

  setTitle(title) {
    this.titleEl.setText(title);
    return this;
  }

  setIcon(icon) {
    if (icon) setIcon(this.iconEl, icon);
    return this;
  }

  setChecked(checked) {
    if (checked) setIcon(this.dom.createDiv('menu-item-icon mod-checked'), 'check');
    return this;
  }

  setDisabled(disabled) {
    return this.#mark('is-disabled', disabled);
  }

  setWarning(warning) {
    return this.#mark('is-warning', warning);
  }

  setIsLabel(label) {
    return this.#mark('is-label', label);
  }

  setSection(section) {
    this.dom.dataset.section = section;
    return this;
  }

  onClick(callback) {
    this.#onClick = callback;
    return this;
  }

  #mark(cls, on) {
    this.dom.toggleClass(cls, on);
    return this;
  }
}

export class Menu extends Component {
  items = [];
  dom = window.createDiv({ cls: 'menu', attr: { role: 'menu', tabindex: -1 } });

  addItem(configure) {
    this.items.push(new MenuItem(this));
    configure(this.items.at(-1));
    return this;
  }

  addSeparator() {
    this.dom.createDiv('menu-separator');
    return this;
  }

  showAtMouseEvent({ clientX, clientY }) {
    return this.showAtPosition({ x: clientX, y: clientY });
  }

  showAtPosition({ x, y }) {
    if (this.items.length === 0) return this;
    const focusedBefore = document.activeElement;
    document.body.append(this.dom);
    const left = Math.min(x, window.innerWidth - this.dom.offsetWidth);
    const top = Math.min(y, window.innerHeight - this.dom.offsetHeight);
    this.dom.setCssStyles({ left: `${left}px`, top: `${top}px` });
    this.dom.focus();
    this.load();
    this.register(() => {
      if (this.dom.contains(document.activeElement)) focusedBefore?.focus();
      this.dom.remove();
    });
    this.registerDomEvent(this.dom, 'keydown', (event) => this.#onKey(event));
    this.registerDomEvent(document, 'pointerdown', ({ target }) => {
      if (!this.dom.contains(target)) this.hide();
    });
    return this;
  }

  onHide(callback) {
    this.register(callback);
  }

  hide() {
    this.unload();
    return this;
  }

  close() {
    this.hide();
  }

  #onKey(event) {
    event.preventDefault();
    const at = this.items.findIndex(({ dom }) => dom === document.activeElement);
    if (event.key === 'Escape') this.hide();
    if (event.key === 'Enter') this.items[at]?.dom.click();
    if (event.key === 'ArrowDown') this.items[(at + 1) % this.items.length].dom.focus();
    if (event.key === 'ArrowUp') this.items.at(Math.max(at, 0) - 1).dom.focus();
  }
}
