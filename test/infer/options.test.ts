import { inferMapping, inferMappingAsync } from 'mapwright/infer';
import { describe, expect, it } from 'vitest';
import { named, pairsOf } from './tables.ts';

describe('options', () => {
  it('takes aliases, for whole names and their words', () => {
    const [source, target] = [named('Quay', 'quay_depth'), named('berthDepth', 'berth')];
    expect(pairsOf(source, target)).toEqual({});
    expect(pairsOf(source, target, { aliases: { berth: ['quay'] } })).toEqual({
      Quay: 'berth',
      quay_depth: 'berthDepth',
    });
  });

  it("takes a schema's aliases", () => {
    const fields = [{ name: 'berth', aliases: ['quay'] }];
    expect(pairsOf(named('QUAY'), { schemaDefinition: { fields } })).toEqual({ QUAY: 'berth' });
  });

  it.each([
    ['healthcare', 'rx', 'prescription'],
    ['finance', 'swift', 'bic'],
    ['ecommerce', 'ean', 'barcode'],
  ] as const)('has a dictionary for %s', (domain, source, target) => {
    expect(pairsOf(named(source), named(target))).toEqual({});
    expect(pairsOf(named(source), named(target), { domains: [domain] })).toEqual({
      [source]: target,
    });
  });

  it('scales and turns off scorers', () => {
    const evidence = (exact: number) =>
      inferMapping(named('port'), named('Port'), { weights: { exact } }).mappings[0]?.breakdown
        .exact!.evidence;
    expect([evidence(1), evidence(0.5), evidence(0)]).toEqual([12, 6, undefined]);
  });

  it('drops and admits pairs by minConfidence', () => {
    const [source, target] = [named('port', 'drft', 'cargo'), named('port', 'draft', 'flag')];
    const counts = [0, undefined, 0.999].map(
      (minConfidence) => inferMapping(source, target, { minConfidence }).mappings.length,
    );
    expect(counts).toEqual([3, 2, 1]);
  });

  it.each([
    [{ minConfidense: 1 }, 'did you mean'],
    [{ minConfidence: 40 }, 'minConfidence must be a number from 0 to 1'],
    [{ weights: { fuzy: 1 } }, 'unknown scorer "fuzy"'],
    [{ weights: { fuzzy: -1 } }, 'weights.fuzzy must be a number'],
    [{ aliases: { berth: 'quay' } }, 'aliases must be'],
    [{ domains: ['constructor'] }, 'unknown domain "constructor"'],
    [{ scorers: [{ name: 'exact', score: () => 1 }] }, 'the name exact is taken'],
    [{ scorers: [{ name: 'mine' }] }, 'scorers[0]: score must be a function'],
    [{ sampleSize: 0 }, 'sampleSize must be'],
    [null, 'the options must be an object'],
  ])('refuses %j', (options, message) => {
    const call = () => inferMapping(named('a'), named('a'), options as never);
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });
});

describe('custom scorers', () => {
  const [source, target] = [named('hafen', 'flag'), named('flag', 'port')];
  const translate = (from: { name: string }, to: { name: string }) =>
    from.name === 'hafen' && to.name === 'port' ? { score: 0.9, reasoning: 'German' } : null;

  it('can add a pair, and shows in the breakdown', () => {
    const [mapping] = inferMapping(source, target, {
      scorers: [{ name: 'german', score: translate }],
    }).mappings;
    expect(mapping).toMatchObject({
      target: 'port',
      reasoning: 'German',
      breakdown: { german: { evidence: 9.6 } },
    });
  });

  it('can rule a pair out', () => {
    expect(
      pairsOf(source, target, { scorers: [{ name: 'veto', weight: 2, score: () => 0 }] }),
    ).toEqual({});
  });

  it('refuses a score outside 0 to 1', () => {
    expect(() => pairsOf(source, target, { scorers: [{ name: 'odd', score: () => NaN }] })).toThrow(
      'The scorer "odd" must give a number from 0 to 1, { score, reasoning } or null, but gave NaN for "hafen" and "flag".',
    );
  });

  it('names the async call when it meets a promise', () => {
    const scorers = [{ name: 'slow', score: () => Promise.reject(new Error('unseen')) }];
    // @ts-expect-error -- the types say so too
    expect(() => inferMapping(source, target, { scorers })).toThrow('Use inferMappingAsync');
  });

  it('awaits a few answers at a time, with the same result', async () => {
    let [open, most] = [0, 0];
    const score: (
      ...pair: Parameters<typeof translate>
    ) => Promise<ReturnType<typeof translate>> = async (from, to) => {
      most = Math.max(most, ++open);
      await new Promise((resolve) => setTimeout(resolve));
      open--;
      return translate(from, to);
    };
    const later = await inferMappingAsync(source, target, {
      concurrency: 2,
      scorers: [{ name: 'german', score }],
    });
    expect(later.mappings).toEqual(
      inferMapping(source, target, { scorers: [{ name: 'german', score: translate }] }).mappings,
    );
    expect(most).toBe(2);
  });

  it('stops asking after a failure', async () => {
    let calls = 0;
    const score = () => Promise.reject(new Error(`failure ${++calls}`));
    await expect(
      inferMappingAsync(source, target, { concurrency: 1, scorers: [{ name: 'down', score }] }),
    ).rejects.toThrow('failure 1');
    expect(calls).toBe(1);
  });

  it('is asked only about the best candidates', () => {
    const asked: string[] = [];
    const side = named('port', 'flag', 'cargo');
    inferMapping(side, side, {
      scorers: [
        {
          name: 'spy',
          candidates: 1,
          score: (from, to) => void asked.push(`${from.name} ${to.name}`),
        },
      ],
    });
    expect(asked).toEqual(['port port', 'flag flag', 'cargo cargo']);
  });
});
