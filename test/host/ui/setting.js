import {
  ButtonComponent,
  DropdownComponent,
  ExtraButtonComponent,
  SearchComponent,
  SliderComponent,
  TextAreaComponent,
  TextComponent,
  ToggleComponent,
} from './controls.js';

export class Setting {
  components = [];
  errorEl = null;

  constructor(parent) {
    this.settingEl = parent.createDiv('setting-item');
    this.infoEl = this.settingEl.createDiv('setting-item-info');
    this.nameEl = this.infoEl.createDiv('setting-item-name');
    this.descEl = this.infoEl.createDiv('setting-item-description');
    this.controlEl = this.settingEl.createDiv('setting-item-control');
  }

  setName(name) {
    this.nameEl.setText(name);
    return this;
  }

  setDesc(description) {
    this.descEl.setText(description);
    return this;
  }

  setClass(cls) {
    this.settingEl.addClass(cls);
    return this;
  }

  setHeading() {
    return this.setClass('setting-item-heading');
  }

  setDisabled(disabled) {
    this.settingEl.toggleClass('is-disabled', disabled);
    for (const component of this.components) component.setDisabled(disabled);
    return this;
  }

  setErrorMessage(text) {
    this.errorEl?.remove();
    this.errorEl = text ? this.infoEl.createDiv({ cls: 'setting-item-error', text }) : null;
    return this;
  }

  then(callback) {
    callback(this);
    return this;
  }

  addComponent(create) {
    this.components.push(create(this.controlEl));
    return this;
  }

  addButton = this.#adder(ButtonComponent);
  addDropdown = this.#adder(DropdownComponent);
  addExtraButton = this.#adder(ExtraButtonComponent);
  addSearch = this.#adder(SearchComponent);
  addSlider = this.#adder(SliderComponent);
  addText = this.#adder(TextComponent);
  addTextArea = this.#adder(TextAreaComponent);
  addToggle = this.#adder(ToggleComponent);

  #adder(Control) {
    return (configure) => this.addComponent((el) => new Control(el).then(configure));
  }
}

export class SettingGroup {
  constructor(parent) {
    this.groupEl = parent.createDiv('setting-group');
    this.header = new Setting(this.groupEl).setHeading();
    this.listEl = this.groupEl.createDiv('setting-items');
  }

  setHeading(text) {
    this.header.setName(text);
    return this;
  }

  addClass(...classes) {
    this.groupEl.addClass(...classes);
    return this;
  }

  addSetting(configure) {
    configure(new Setting(this.listEl));
    return this;
  }

  addSearch(configure) {
    this.header.addSearch(configure);
    return this;
  }

  addExtraButton(configure) {
    this.header.addExtraButton(configure);
    return this;
  }
}
