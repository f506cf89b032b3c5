/** The app logs a listener's error and carries on. Here it also fails the test. */
export function guarded(callback) {
  try {
    callback();
  } catch (error) {
    void Promise.reject(error);
  }
}

export class Events {
  #refs = new Set();

  on(name, callback, context) {
    const ref = { emitter: this, name, callback, context };
    this.#refs.add(ref);
    return ref;
  }

  /** Stand-in only: a listener of the app itself, which never counts as left behind. */
  onOwn(name, callback) {
    this.on(name, callback).own = true;
  }

  off(name, callback) {
    for (const ref of this.#refs) {
      if (ref.name === name && ref.callback === callback) this.offref(ref);
    }
  }

  offref(ref) {
    this.#refs.delete(ref);
  }

  trigger(name, ...args) {
    for (const ref of [...this.#refs]) {
      if (ref.name === name) guarded(() => ref.callback.apply(ref.context, args));
    }
  }

  /** Stand-in only: the events that plugins are listening to. */
  listenedTo() {
    return [...this.#refs].filter((ref) => !ref.own).map((ref) => ref.name);
  }
}

export class Component {
  #loaded = false;
  #children = new Set();
  #cleanups = [];

  load() {
    if (this.#loaded) return undefined;
    this.#loaded = true;
    const loading = this.onload();
    for (const child of this.#children) child.load();
    return loading;
  }

  unload() {
    if (!this.#loaded) return;
    this.#loaded = false;
    for (const child of this.#children) this.removeChild(child);
    while (this.#cleanups.length > 0) this.#cleanups.pop()();
    this.onunload();
  }

  onload() {}

  onunload() {}

  addChild(child) {
    this.#children.add(child);
    if (this.#loaded) child.load();
    return child;
  }

  removeChild(child) {
    if (this.#children.delete(child)) child.unload();
    return child;
  }

  register(cleanup) {
    this.#cleanups.push(cleanup);
  }

  registerEvent(ref) {
    this.register(() => ref.emitter.offref(ref));
  }

  registerDomEvent(target, type, callback, options) {
    target.addEventListener(type, callback, options);
    this.register(() => target.removeEventListener(type, callback, options));
  }

  registerInterval(id) {
    this.register(() => clearInterval(id));
    return id;
  }
}
