/** Published library bundles. Each comes from a development dependency pinned in `package.json`. */
import { fileURLToPath } from 'node:url';

export interface RealFile {
  name: string;
  /** Absolute. */
  path: string;
  goal: 'script' | 'module';
  minified: boolean;
}

function installed(path: string, goal: RealFile['goal']): RealFile {
  return {
    name: path.slice(path.lastIndexOf('/') + 1),
    path: fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url)),
    goal,
    minified: path.includes('.min.'),
  };
}

export const realFiles: RealFile[] = [
  installed('jquery/dist/jquery.js', 'script'),
  installed('lodash/lodash.js', 'script'),
  installed('react-dom/cjs/react-dom.development.js', 'script'),
  installed('react-dom/cjs/react-dom.production.min.js', 'script'),
  installed('three/build/three.module.js', 'module'),
  installed('three/build/three.module.min.js', 'module'),
  installed('d3/dist/d3.min.js', 'script'),
  installed('pdfjs-dist/build/pdf.worker.mjs', 'module'),
  installed('typescript5/lib/typescript.js', 'script'),
];
