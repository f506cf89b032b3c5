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

/** A condition as a list of tests, of which any, or none, must hold. */
function testsOf(condition: unknown): { joiner: string; tests: unknown[] } {
  const joiner = ['or', 'not'].find((key) => isRecord(condition) && key in condition);
  return joiner
    ? { joiner, tests: listIn(mapIn(condition)[joiner]) }
    : { joiner: 'or', tests: [condition] };
}

const lacking = (items: unknown[], among: unknown[]) =>
  items.filter((item) => !among.some((other) => sameJson(item, other)));

/**
 * Two lists that share a test are one list at two times, as when the vault has gained a status.
 * Side by side they would let through only the notes that pass both.
 */
function joined(condition: unknown, next: unknown): unknown {
  const [old, fresh] = [testsOf(condition), testsOf(next)];
  const added = lacking(fresh.tests, old.tests);
  if (old.joiner !== fresh.joiner || added.length === fresh.tests.length) return undefined;
  return added.length === 0 ? condition : { [old.joiner]: [...old.tests, ...added] };
}

function mergeFilters(current: unknown, generated: unknown): unknown {
  const [old, fresh] = [conditionsOf(current), conditionsOf(generated)];
  const and = [...old];
  for (const next of lacking(fresh, old)) {
    const successors = and.map((condition) => {
      if (lacking([condition], fresh).length === 0) return undefined;
      return isScope(condition) && isScope(next) ? next : joined(condition, next);
    });
    const index = successors.findIndex(Boolean);
    if (index < 0) and.push(next);
    else and[index] = successors[index];
  }
  return sameJson(and, old) ? current : { and };
}
