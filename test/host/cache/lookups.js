export function parseLinktext(linktext) {
  const hash = linktext.indexOf('#');
  if (hash === -1) return { path: linktext, subpath: '' };
  return { path: linktext.slice(0, hash), subpath: linktext.slice(hash) };
}

export const getLinkpath = (linktext) => parseLinktext(linktext).path;

export function stripHeading(heading) {
  return heading
    .replace(/[!"#$%&()*+,./:;<=>?@[\\\]^`{|}~]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function resolveHeadings(headings, parts) {
  const keyOf = (text) => stripHeading(text).toLowerCase();
  let index = -1;
  for (const part of parts) {
    const level = headings[index]?.level ?? 0;
    const after = index;
    index = headings.findIndex(
      (each, at) => at > after && each.level > level && keyOf(each.heading) === keyOf(part),
    );
    if (index === -1) return null;
  }
  const current = headings[index];
  const next = headings.find((each, at) => at > index && each.level <= current.level) ?? null;
  const end = next?.position.start ?? null;
  return { type: 'heading', current, next, start: current.position.start, end };
}

export function resolveSubpath(cache, subpath) {
  const parts = subpath.split('#').filter(Boolean);
  if (!cache || parts.length === 0) return null;
  if (parts.length > 1 || !parts[0].startsWith('^')) {
    return resolveHeadings(cache.headings ?? [], parts);
  }
  const block = cache.blocks?.[parts[0].slice(1).toLowerCase()];
  return block ? { type: 'block', block, ...block.position } : null;
}

function stringsUnder(frontmatter, name) {
  const key = Object.keys(frontmatter ?? {}).find((each) => each.toLowerCase() === name);
  if (!key || !frontmatter[key]) return null;
  const strings = [frontmatter[key]].flat().filter((value) => typeof value === 'string');
  return strings.map((value) => value.trim()).filter(Boolean);
}

export const parseFrontMatterAliases = (frontmatter) => stringsUnder(frontmatter, 'aliases');

export function parseFrontMatterTags(frontmatter) {
  const tags = stringsUnder(frontmatter, 'tags')?.filter((tag) => !tag.includes(' '));
  return tags?.map((tag) => tag.replace(/^#?/, '#')) ?? null;
}

export function getAllTags(cache) {
  const inBody = (cache.tags ?? []).map(({ tag }) => tag);
  return [...(parseFrontMatterTags(cache.frontmatter) ?? []), ...inBody];
}
