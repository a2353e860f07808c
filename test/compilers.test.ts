import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import * as mapwright from 'mapwright';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Class fields and decorators are what compilers lower in different ways. */
const PROGRAM = `
  import { MapField, MapperFactory, map, toMap } from 'mapwright';
  class Base extends MapperFactory {
    @MapField({ src: 'call_sign' }) name?: string;
    @MapField() role?: string;
    greet = () => 'ahoy';
  }
  class Pilot extends Base {
    @MapField(Number) override name?: any;
    constructor(source?: object) {
      super(source);
      this.role = 'user';
    }
  }
  class Ordered {
    @MapField(Number) first?: number;
    @MapField(Number) get second() { return 2; }
    @MapField(Number) third = 3;
  }
  const pilot = new Pilot({ call_sign: '7', role: 'admin', greet: 'forged' });
  const mapped = [pilot.name, pilot.role, pilot.greet()];
  pilot.name = 8;
  export const result = [...mapped, pilot.name, JSON.stringify(toMap(map({ first: '1' }, Ordered)))];
`;

const SETTINGS = ['es2020', 'es2022'].flatMap((target) =>
  [false, true].flatMap((experimentalDecorators) =>
    [false, true].map((useDefineForClassFields) => ({
      target,
      experimentalDecorators,
      useDefineForClassFields,
    })),
  ),
);

const COMPILERS = {
  tsc: (settings: object) =>
    ts.transpile(
      PROGRAM,
      ts.convertCompilerOptionsFromJson({ ...settings, module: 'commonjs' }, '.').options,
    ),
  esbuild: (settings: { target: string }) =>
    transformSync(PROGRAM, {
      loader: 'ts',
      format: 'cjs',
      target: settings.target,
      tsconfigRaw: { compilerOptions: settings },
    }).code,
};

test.each(Object.entries(COMPILERS))(
  '%s: a model behaves the same under every setting',
  (_name, compile) => {
    const results = SETTINGS.map((settings) => {
      const module = { exports: {} as { result?: unknown } };
      runInThisContext(`(function (module, exports, require) {${compile(settings)}\n})`)(
        module,
        module.exports,
        () => mapwright,
      );
      return [settings, module.exports.result];
    });
    expect(results).toEqual(
      SETTINGS.map((settings) => [
        settings,
        [7, 'user', 'ahoy', 8, '{"first":1,"second":2,"third":3}'],
      ]),
    );
  },
);
