import { expect, test } from 'vitest';
import { faults, modelServer } from '../../model-server.js';
import { ARTICLES, researchVault, section } from './web.js';

const SYNTHESIS = 'wiki/syntheses/research-stoneware-firing.md';
const [OFFICIAL] = Object.keys(ARTICLES);
const claim = (text, quote, more) => ({
  text,
  quote,
  inferred: false,
  doubt: null,
  about: ['Bisque'],
  ...more,
});

/** Reads as an honest model would, and also makes one claim up. */
function reading({ data }) {
  const sentences = data.split('\n').slice(2);
  const bisque = sentences.find((sentence) => sentence.includes('bisque'));
  return {
    summary: `It is about ${data.split('\n')[0]}.`,
    subjects: [
      { title: 'Bisque', type: 'concept', aliases: ['Biscuit'], description: 'The first firing.' },
    ],
    claims: [
      claim(`In short: ${bisque.toLowerCase()}`, bisque, { inferred: true }),
      claim('It opens as follows.', sentences.slice(0, 3).join(' '), { about: [] }),
      claim('Clay is cheese.', 'Clay is a kind of cheese.'),
    ],
  };
}

const CONCLUSIONS = {
  conclusions: [
    { text: 'Pots are fired twice, and slowly.', aspect: 'overview', findings: [1, 2] },
    { text: 'Do not hurry the first firing.', aspect: 'pitfall', findings: [3] },
    { text: 'It takes 99 hours.', aspect: 'overview', findings: [1] },
    { text: 'One source calls it “pure magic”.', aspect: 'overview', findings: [1] },
    { text: 'Nothing backs this.', aspect: 'overview', findings: [77] },
  ],
  questions: ['Does a gas kiln differ?'],
  missing: ['Reduction'],
};

function honest(request) {
  if (request.schema.properties.conclusions) return CONCLUSIONS;
  return request.schema.properties.claims ? reading(request) : { contradictions: [] };
}

test('with a model a run files a synthesis whose quotes are checked, and asks for consent once', async () => {
  const model = await modelServer(honest);
  const { research, read, files, lint } = await researchVault({ model });
  const { plan } = await research({ guide: true });
  const page = read(SYNTHESIS);
  expect(page).toContain('A synthesis of 3 sources, written with test-model.');
  expect(section(page, 'Overview')).toMatch(
    /^Pots are fired twice, and slowly\. \(\[\[.*\]\], \[\[.*\]\]\) .*%%inferred%%$/,
  );
  expect(section(page, 'Concepts')).toContain('[[bisque|Bisque]]: The first firing.');
  expect(section(page, 'Open questions')).toMatch(/gas kiln[^]*Reduction/);
  expect(section(page, 'Contradictions')).toMatch(/1200.*against.*1280/);
  expect(section(read('wiki/guides/learning-guide-stoneware-firing.md'), 'Pitfalls')).toContain(
    'Do not hurry',
  );
  expect(Object.values(files()).join()).not.toMatch(/cheese|99 hours|pure magic|Nothing backs/);
  expect(plan.warnings).toContain(`Dropped 1 claim whose quote is not in ${OFFICIAL}.`);
  expect(plan.warnings).toContain('Dropped 3 conclusions that the findings do not back.');
  expect(model.batches).toMatchObject([{ requests: 3 }]);
  expect(await lint()).toEqual([]);
  expect((await research({ guide: true })).plan.items).toEqual([]);
});

test('a longer quote is cut to two sentences', async () => {
  const { research, read } = await researchVault({ model: await modelServer(honest) });
  await research();
  expect(read(SYNTHESIS)).toMatch(
    /It opens as follows\. \(“Stoneware firing is [^.]*\. Stoneware matures [^.]*\.”\)/,
  );
});

test('a long source goes to the model as one request that fits', async () => {
  const { title, text } = ARTICLES[OFFICIAL];
  const filler = Array.from(
    { length: 2000 },
    (_, at) => `Shelf number ${at} holds the bowls of another pupil.`,
  );
  const model = await modelServer(honest);
  const { research } = await researchVault({
    model,
    articles: { a: { title, text: [text, ...filler].join('\n') } },
  });
  await research({ provider: 'wikipedia' });
  expect(model.batches).toMatchObject([{ requests: 1 }]);
  expect(model.requests[0].data.length).toBeLessThan(12_000);
});

test.each([
  ['refuses each source', faults.refusal, `The model did not read ${OFFICIAL}.`],
  ['is down', faults.status(500, 'Down'), 'The model failed, and the run went on without it.'],
])('when the model %s, the run ends in a digest and says why', async (_, fault, warning) => {
  const { research, read } = await researchVault({ model: await modelServer(fault) });
  const { plan } = await research();
  expect(plan.warnings.join('\n')).toContain(warning);
  expect(read(SYNTHESIS)).toContain('A reading digest of 3 sources');
});

test('declining to send cancels the run, and --no-use-model sends nothing', async () => {
  const model = await modelServer(honest);
  const { context, research } = await researchVault({ model });
  context.model.confirm = async () => false;
  await expect(research()).rejects.toThrow('Cancelled');
  expect((await research({ useModel: false })).data.model).toBeNull();
  expect(model.requests).toEqual([]);
});

test('a private note is quoted, and never sent', async () => {
  const files = {
    'Open.md': ARTICLES[OFFICIAL].text,
    'Diary.md':
      '---\nprivate: true\n---\nMy stoneware firing cracked the teapot that was meant for Zelda.\n',
  };
  const model = await modelServer(honest);
  const { research, read } = await researchVault({ model, files });
  await research({ provider: 'vault' });
  expect(read(SYNTHESIS)).toContain('Zelda');
  expect(model.requests.map(({ data }) => data).join()).toMatch(/^(?![^]*Zelda)[^]*bisque/);
});
