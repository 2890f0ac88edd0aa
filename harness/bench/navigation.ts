/** Times a keystroke and then a question, in a large TSX file. */
import { sourceFilesOf } from '../../corpora/typescript-projects.ts';
import { readSource, type Text } from './inputs.ts';
import { joinModules } from './joined-module.ts';
import type { NavigatorName, Question } from './navigators.ts';
import { type Call, withProcesses } from './processes.ts';
import { isRight, turnsIn } from './questions.ts';
import type { Table } from './results.ts';
import { interleave } from './rounds.ts';
import type { Run } from './run.ts';
import { type Measurement, makeTable } from './tables.ts';
import { type Workload, workloadTitles } from './workloads.ts';

interface Contest {
  /** Ends the id of its tables. */
  suffix: string;
  subjects: readonly NavigatorName[];
  /** In how many places of a round each workload is typed. */
  places: Partial<Record<Workload, number>>;
  rounds: number;
}

const PROJECT: string = 'ra-ui-materialui';
const LENGTH: number = 400_000;
const SEED: number = 1;
/** A keystroke may change the very name that is asked about, or break its statement. */
const LEAST_RIGHT: number = 0.8;

const questionTitles: Record<Question, string> = { definition: 'go-to-definition', references: 'all references' };

/** The peers of the second refuse broken text, so they get only the letters. */
const contests: readonly Contest[] = [
  {
    suffix: '',
    subjects: ['escarp-typescript-analysis', 'typescript-service'],
    places: { name: 20, statement: 1 },
    rounds: 4,
  },
  {
    suffix: '-anew',
    subjects: ['escarp-typescript-analysis', 'yuku-analyzer', 'babel-traverse', 'scope-manager'],
    places: { name: 3 },
    rounds: 2,
  },
];

async function measure(
  run: Run,
  calls: Record<string, Call<'navigating'>>,
  input: Text,
  question: Question,
  [workload, places, rounds]: [Workload, number, number],
): Promise<Measurement> {
  run.show(`${questionTitles[question]} after ${workloadTitles[workload]}`);
  const subjects = Object.keys(calls);
  // The first round is the warm-up.
  const turns = turnsIn(input, workload, places, 1 + rounds, SEED);
  for (const subject of subjects) await calls[subject]('open', input.text);
  const results = await interleave(subjects, 1 + rounds, (subject, round) =>
    calls[subject]('timeTurns', turns[round], question),
  );
  const asked = turns.flat();
  for (const subject of subjects) {
    const answers = results[subject].flatMap(({ answers }) => answers);
    const right = asked.filter((turn, index) => isRight(question, turn, answers[index])).length;
    if (right < LEAST_RIGHT * asked.length)
      throw new Error(`${subject} answered only ${right} of ${asked.length} questions rightly.`);
  }
  const times = subjects.map((subject) => [subject, results[subject].slice(1).map(({ mean }) => mean)]);
  return { input: workloadTitles[workload], bytes: Buffer.byteLength(input.text), rounds: Object.fromEntries(times) };
}

function holdContest(run: Run, input: Text, { suffix, subjects, places, rounds }: Contest): Promise<Table[]> {
  const chosen = run.choose(subjects);
  return withProcesses('navigating', chosen, {}, async (calls) => {
    for (const subject of chosen) await calls[subject]('load', subject);
    const tables: Table[] = [];
    for (const question of Object.keys(questionTitles) as Question[]) {
      const rows: Measurement[] = [];
      for (const [workload, count] of Object.entries(places))
        rows.push(
          await measure(run, calls, input, question, [workload as Workload, run.count(count), run.rounds(rounds)]),
        );
      const title = `A keystroke, and then ${questionTitles[question]}${suffix && ', beside a new analysis'}`;
      tables.push(makeTable({ id: `keystroke-${question}${suffix}`, title, unit: 'ms', subjects }, rows));
    }
    return tables;
  });
}

/** None if `--files` leaves the project out. */
export async function navigationTables(run: Run): Promise<Table[]> {
  const project = run.typescriptProjects.find(({ name }) => name === PROJECT);
  if (project === undefined) return [];
  const files = sourceFilesOf(project).filter(({ name, lang }) => lang === 'tsx' && !/\.(spec|stories)\./.test(name));
  const text = joinModules(
    files.map((file) => readSource(file).text),
    LENGTH,
  );
  const tables: Table[] = [];
  for (const contest of contests)
    tables.push(...(await holdContest(run, { text, goal: 'module', lang: 'tsx' }, contest)));
  return tables;
}
