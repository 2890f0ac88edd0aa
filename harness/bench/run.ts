import { filesOf, type Project, projects } from '../../corpora/projects.ts';
import { type RealFile, realFiles } from '../../corpora/real-files.ts';
import { type TypeScriptProject, typescriptProjects } from '../../corpora/typescript-projects.ts';
import type { Settings } from './arguments.ts';
import type { Effort } from './jobs/timing.ts';

const QUICK_FILES: readonly string[] = ['jquery.js', 'react-dom.production.min.js'];

/** What a section asks about the run: which files and parsers, and how hard to try. */
export class Run {
  readonly settings: Settings;
  readonly files: readonly RealFile[];
  readonly projects: readonly Project[];
  readonly typescriptProjects: readonly TypeScriptProject[];
  readonly complete: boolean;

  constructor(settings: Settings) {
    this.settings = settings;
    this.files = settings.files ?? realFiles.filter(({ name }) => !settings.quick || QUICK_FILES.includes(name));
    this.projects = settings.projects ?? projects;
    this.typescriptProjects = settings.typescriptProjects ?? typescriptProjects;
    this.complete = !settings.quick && settings.files === undefined && settings.parsers === undefined;
  }

  filesOf(project: Project): RealFile[] {
    const files = filesOf(project);
    return files.slice(0, this.count(files.length));
  }

  choose<Name extends string>(names: readonly Name[]): Name[] {
    return names.filter((name) => this.settings.parsers?.includes(name) ?? true);
  }

  rounds(usual: number): number {
    return Math.max(this.settings.quick ? Math.min(usual, 2) : usual, this.settings.rounds);
  }

  effort(usual: Effort): Effort {
    return this.settings.quick ? { milliseconds: 0, iterations: 1 } : usual;
  }

  /** How many slips, edits or files to take. */
  count(usual: number): number {
    return this.settings.quick ? Math.ceil(usual / 20) : usual;
  }

  /** Says on a terminal what is being measured. An empty text clears the line. */
  show(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }
}
