import { createContext, Script } from 'node:vm';

const sandbox: { task?: () => void } = createContext({});
const callTask: Script = new Script('task()');

/** Runs `task`, and says whether it ended in time. Only `vm` can stop a loop that never yields. */
export function endsWithin(milliseconds: number, task: () => void): boolean {
  sandbox.task = task;
  try {
    callTask.runInContext(sandbox, { timeout: Math.ceil(milliseconds), displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  } finally {
    sandbox.task = undefined;
  }
}
