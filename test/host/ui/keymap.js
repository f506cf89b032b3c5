const PRESSED = { Ctrl: 'ctrlKey', Meta: 'metaKey', Alt: 'altKey', Shift: 'shiftKey' };

function matches({ modifiers, key }, event) {
  if (key !== null && key.toLowerCase() !== event.key.toLowerCase()) return false;
  const wanted = modifiers?.map((name) => (name === 'Mod' ? 'Ctrl' : name));
  const agrees = ([name, flag]) => wanted.includes(name) === event[flag];
  return !wanted || Object.entries(PRESSED).every(agrees);
}

export class Scope {
  #handlers = new Set();
  #parent;

  constructor(parent) {
    this.#parent = parent;
  }

  register(modifiers, key, func) {
    const handler = { scope: this, modifiers, key, func };
    this.#handlers.add(handler);
    return handler;
  }

  unregister(handler) {
    this.#handlers.delete(handler);
  }

  /** The first handler that fits wins. It returns false to keep the key from the page. */
  handleKey(event) {
    const handler = [...this.#handlers].find((each) => matches(each, event));
    return handler ? handler.func(event, { key: event.key }) : this.#parent?.handleKey(event);
  }
}

export class Keymap {
  #scopes = [];
  #baseScope;

  /** `baseScope` gives the scope that applies while no dialog is open. */
  constructor(baseScope) {
    this.#baseScope = baseScope;
  }

  static isModifier(event, name) {
    return event[PRESSED[name === 'Mod' ? 'Ctrl' : name]];
  }

  static isModEvent(event) {
    if (event?.button !== 1 && !event?.ctrlKey) return false;
    return event.altKey ? 'split' : 'tab';
  }

  pushScope(scope) {
    this.#scopes.push(scope);
  }

  popScope(scope) {
    this.#scopes = this.#scopes.filter((each) => each !== scope);
  }

  isOnTop(scope) {
    return this.#scopes.at(-1) === scope;
  }

  /** Sees every key before any element does, also while the user types in a field. */
  onKeyDown = (event) => {
    if ((this.#scopes.at(-1) ?? this.#baseScope()).handleKey(event) !== false) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
