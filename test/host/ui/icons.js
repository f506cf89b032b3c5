import { icons } from 'lucide';

const OUTLINE = {
  viewBox: '0 0 24 24',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

export function getIcon(id) {
  const name = id.replace(/^lucide-/, '');
  const shapes = icons[name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())];
  if (!shapes) return null;
  const svg = window.createSvg('svg', { cls: ['svg-icon', `lucide-${name}`], attr: OUTLINE });
  for (const [tag, attr] of shapes) svg.createSvg(tag, { attr });
  return svg;
}

/** For an unknown name the app silently draws nothing, which a test should not miss. */
export function setIcon(parent, id) {
  const icon = getIcon(id);
  if (!icon) throw new Error(`There is no icon named "${id}".`);
  parent.firstChild?.remove();
  parent.append(icon);
}

/** The app shows any `aria-label` as a tooltip. */
export function setTooltip(el, tooltip) {
  el.setAttr('aria-label', tooltip);
}

export function iconButton(parent, { icon, title, onClick, cls }) {
  const button = parent.createDiv({ cls: ['clickable-icon', cls], attr: { role: 'button' } });
  setIcon(button, icon);
  setTooltip(button, title);
  button.addEventListener('click', onClick);
  return button;
}
