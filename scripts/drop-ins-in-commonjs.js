/** What the CommonJS build of the drop-ins does differently. */
export const dropInsInCommonJs = {
  name: 'drop-ins-in-commonjs',

  resolveId(name, importer) {
    return name === './load-by-import.ts' ? this.resolve('./load-by-require.ts', importer) : null;
  },

  // Where Jest maps an original's name to its drop-in, that name gives the entry itself.
  renderChunk(source, { fileName }) {
    const name = /^(class-\w+)\.cjs$/.exec(fileName)?.[1];
    if (!name) return null;
    const byName = `require("${name}")`;
    if (!source.includes(byName)) throw new Error(`${fileName} no longer has ${byName}.`);
    return source.replaceAll(
      byName,
      `(${byName} === exports ? require("${name}/cjs/index.js") : ${byName})`,
    );
  },
};
