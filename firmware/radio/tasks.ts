import type { RadioState, Task } from './state.js';

export const NEVER = Infinity;

export const newTask = (title: string, perform: Task['perform']): Task => ({
  title,
  dueMs: 0,
  perform,
});

/** Performs the tasks that are due. An exception in one stops neither the rest nor the radio. */
export function runTasks(state: RadioState, nowMs: number, tasks: Task[]): void {
  let next = 0;
  let task = tasks[0];
  // Tuned for Espruino, where this loop is a third of an idle board's time: one try serves them all.
  try {
    while ((task = tasks[next++])) if (nowMs >= task.dueMs) task.perform(nowMs, task, state);
  } catch (error) {
    if (!task.failed) state.shell.log(`radio: ${task.title} failed: ${error}`);
    task.failed = true;
    runTasks(state, nowMs, tasks.slice(next));
  }
}
