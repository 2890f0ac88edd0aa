// The extension's analysis must be one that the `rename` of `escarp/typescript` accepts.
const load = process.argv[2] === 'import' ? (name) => import(name) : require;

Promise.all(['@codemirror/state', 'escarp/codemirror', 'escarp/typescript'].map((name) => load(name))).then(
  ([{ EditorState }, { analysisOf, escarp }, { rename }]) => {
    const state = EditorState.create({ doc: 'a; let a: A;', extensions: escarp({ fileName: 'a.ts' }) });
    const { edits } = rename(analysisOf(state), 0, 'b');
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    console.log(state.update({ changes }).newDoc.toString());
  },
);
