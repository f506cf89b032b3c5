// What a base holds after a dashboard is generated into it again. The generator owns its formulas
// and the folder that it looks in. In all else the file wins, and gains only what it lacks.
import { isRecord } from '../../../core/collections';
import { sameJson } from '../../../core/vault/derived';
import { fullColumn } from '../base';

type Data = Record<string, unknown>;

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const mapIn = (value: unknown): Data => (isRecord(value) ? value : {});

const conditionsOf = (filter: unknown): unknown[] =>
  isRecord(filter) && 'and' in filter ? listIn(filter.and) : filter ? [filter] : [];

const isScope = (condition: unknown) =>
  typeof condition === 'string' && /^file\.inFolder\("(?:[^"\\]|\\.)*"\)$/.test(condition);

export function mergeBase(current: Data, generated: Data): Data {
  const views = listIn(current.views).map(mapIn);
  const own = listIn(generated.views).map(mapIn);
  const { filters, views: fresh } = isGuest(views, own, generated.filters)
    ? { filters: undefined, views: own.map((view) => withFilter(view, generated.filters)) }
    : { filters: generated.filters, views: own };

  const merged = views.map((view) => {
    const counterpart = fresh.find(({ name }) => name === view.name);
    return counterpart ? mergeView(view, counterpart) : view;
  });
  const missing = fresh.filter(({ name }) => !views.some((view) => view.name === name));
  return {
    ...current,
    ...(filters !== undefined && { filters: mergeFilters(current.filters, filters) }),
    ...(generated.formulas !== undefined && {
      formulas: { ...mapIn(current.formulas), ...mapIn(generated.formulas) },
    }),
    ...(generated.properties !== undefined && {
      properties: withMissing(mapIn(current.properties), mapIn(generated.properties)),
    }),
    views: [...merged, ...missing],
  };
}

/**
 * In a base that was made for something else, a filter at the top would narrow its other views too.
 * There the generated views carry it themselves, which is also how such a base is known again.
 */
function isGuest(views: Data[], own: Data[], filters: unknown): boolean {
  const earlier = views.find(({ name }) => own.some((view) => view.name === name));
  if (!earlier) return views.length > 0;
  const [mark] = conditionsOf(filters);
  return conditionsOf(earlier.filters).some((condition) => sameJson(condition, mark));
}

function withFilter({ type, name, filters, ...rest }: Data, shared: unknown): Data {
  return {
    type,
    name,
    filters: { and: [...conditionsOf(shared), ...conditionsOf(filters)] },
    ...rest,
  };
}

function withMissing(current: Data, generated: Data): Data {
  const missing = Object.entries(generated).filter(([key]) => (current[key] ?? null) === null);
  return { ...current, ...Object.fromEntries(missing) };
}

function mergeView(view: Data, generated: Data): Data {
  const shown = new Set(listIn(view.order).map((column) => fullColumn(String(column))));
  const added = listIn(generated.order).filter((column) => !shown.has(fullColumn(String(column))));
  return {
    ...withMissing(view, generated),
    ...(generated.filters !== undefined && {
      filters: mergeFilters(view.filters, generated.filters),
    }),
    ...(added.length > 0 && { order: [...listIn(view.order), ...added] }),
  };
}

/** The tests of a condition: itself, or the alternatives of an `or`. */
const testsOf = (condition: unknown): unknown[] =>
  isRecord(condition) && 'or' in condition ? listIn(condition.or) : [condition];

/**
 * Whether `next` takes the place of a condition: it names another folder, or it picks the same notes
 * in more or fewer ways. Keeping both would list only the notes that pass both.
 */
function supersedes(next: unknown, condition: unknown): boolean {
  if (isScope(next) && isScope(condition)) return true;
  return testsOf(next).some((test) => testsOf(condition).some((other) => sameJson(test, other)));
}

function mergeFilters(current: unknown, generated: unknown): unknown {
  const [old, fresh] = [conditionsOf(current), conditionsOf(generated)];
  const missing = fresh.filter((condition) => !old.some((other) => sameJson(other, condition)));

  const kept = old.map((condition) => {
    if (fresh.some((other) => sameJson(other, condition))) return condition;
    const index = missing.findIndex((next) => supersedes(next, condition));
    return index < 0 ? condition : missing.splice(index, 1)[0];
  });
  const and = [...kept, ...missing];
  return sameJson(and, old) ? current : { and };
}
