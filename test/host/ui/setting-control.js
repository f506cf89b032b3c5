// Turns the `control` of a declarative setting into a field that reads and writes its key.
import {
  DropdownComponent,
  SecretComponent,
  SliderComponent,
  TextAreaComponent,
  TextComponent,
  ToggleComponent,
} from './controls.js';
import { AbstractInputSuggest } from './suggest.js';

class PathSuggest extends AbstractInputSuggest {
  getSuggestions(query) {
    const paths = this.files().map((file) => file.path);
    return paths.filter((path) => path.toLowerCase().includes(query.toLowerCase()));
  }

  renderSuggestion(path, el) {
    el.setText(path);
  }
}

function pathField(el, { filter = () => true }, app, files) {
  const field = new TextComponent(el);
  const suggest = new PathSuggest(app, field.inputEl).onSelect((path) => {
    field.setValue(path).onChanged();
    suggest.close();
  });
  suggest.files = () => files().filter(filter);
  return field;
}

function numberField(el, { min = null, max = null, step = null }) {
  const field = new TextComponent(el);
  field.inputEl.setAttrs({ type: 'number', min, max, step });
  field.getValue = () => field.inputEl.valueAsNumber;
  return field;
}

const FIELDS = {
  toggle: (el) => new ToggleComponent(el),
  text: (el) => new TextComponent(el),
  textarea: (el, { rows = null }) =>
    new TextAreaComponent(el).then(({ inputEl }) => inputEl.setAttr('rows', rows)),
  dropdown: (el, { options }) => new DropdownComponent(el).addOptions(options),
  slider: (el, { min, max, step }) => new SliderComponent(el).setLimits(min, max, step),
  number: numberField,
  secret: (el, _control, app) => new SecretComponent(app, el),
  file: (el, control, app) => pathField(el, control, app, () => app.vault.getFiles()),
  folder: (el, control, app) =>
    pathField(el, control, app, () => app.vault.getAllFolders(control.includeRoot)),
};

export function addControl(setting, { name, control }, tab) {
  const field = FIELDS[control.type](setting.controlEl, control, tab.app);
  setting.components.push(field);
  field.setTooltip(name);
  if (control.placeholder) field.setPlaceholder(control.placeholder);

  const isValid = async (value) => {
    const message = await control.validate?.(value);
    setting.setErrorMessage(message || null);
    return !message;
  };
  const stored = tab.getControlValue(control.key) ?? control.defaultValue;
  if (stored !== undefined) {
    field.setValue(stored);
    void isValid(stored);
  }
  field.onChange(async (value) => {
    if (Number.isNaN(value) || !(await isValid(value))) return;
    await tab.setControlValue(control.key, value ?? '');
    tab.refreshDomState();
  });
}
