import { Component } from '../events.js';
import { iconButton } from '../ui/icons.js';

export class View extends Component {
  icon = 'file';
  navigation = false;
  scope = null;

  constructor(leaf) {
    super();
    this.app = leaf.app;
    this.leaf = leaf;
    // As in the app, this runs before a subclass's fields exist.
    const attr = { 'data-type': this.getViewType() };
    this.containerEl = window.createDiv({ cls: 'workspace-leaf-content', attr });
  }

  async onOpen() {}

  async onClose() {}

  getState() {
    return {};
  }

  async setState() {}

  setEphemeralState() {}

  getIcon() {
    return this.icon;
  }

  onResize() {}
}

export class ItemView extends View {
  constructor(leaf) {
    super(leaf);
    this.headerEl = this.containerEl.createDiv('view-header');
    this.titleEl = this.headerEl.createDiv('view-header-title');
    this.actionsEl = this.headerEl.createDiv('view-actions');
    this.contentEl = this.containerEl.createDiv('view-content');
  }

  addAction(icon, title, onClick) {
    return iconButton(this.actionsEl, { icon, title, onClick, cls: 'view-action' });
  }
}

/** Also shows, by name alone, the files that the stand-in has no view for. */
export class FileView extends ItemView {
  navigation = true;
  file = null;

  getViewType() {
    return 'file';
  }

  getDisplayText() {
    return this.file?.basename ?? 'No file';
  }

  getState() {
    return { file: this.file?.path };
  }

  async setState(state) {
    const file = this.app.vault.getFileByPath(state.file);
    if (!file || file === this.file) return;
    if (this.file) await this.onUnloadFile(this.file);
    this.file = file;
    await this.onLoadFile(file);
  }

  async onLoadFile() {}

  async onUnloadFile() {}
}

export class EmptyView extends ItemView {
  navigation = true;

  getViewType() {
    return 'empty';
  }

  getDisplayText() {
    return 'New tab';
  }
}

/** Holds the place of a view that has not been shown yet, and claims to be of its type. */
export class DeferredView extends View {
  constructor(leaf, viewState) {
    super(leaf);
    this.viewState = viewState;
    this.icon = viewState.icon ?? 'file';
  }

  getViewType() {
    return this.viewState?.type;
  }

  getDisplayText() {
    return this.viewState.title ?? this.viewState.type;
  }

  getState() {
    return this.viewState.state ?? {};
  }
}
