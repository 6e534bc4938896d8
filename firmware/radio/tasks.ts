import type { Shell } from '../../boards/parts.js';
import type { RadioState, Task } from './state.js';

export const NEVER = Infinity;

export const newTask = (title: string, perform: Task['perform']): Task => ({
  title,
  dueMs: 0,
  perform,
});

function reportOnce(task: Task, error: unknown, shell: Shell): void {
  if (!task.failed) shell.log(`radio: ${task.title} failed: ${error}`);
  task.failed = true;
}

/** Performs the tasks that are due. An exception in one stops neither the rest nor the radio. */
export function runTasks(state: RadioState, nowMs: number): void {
  for (let i = 0, tasks = state.tasks, task; (task = tasks[i++]);) {
    if (nowMs >= task.dueMs) {
      try {
        task.perform(nowMs, task, state);
      } catch (error) {
        // Espruino reads through a catch even when nothing is thrown, so it stays short.
        /*#__NOINLINE__*/ reportOnce(task, error, state.shell);
      }
    }
  }
}
