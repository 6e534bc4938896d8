import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../../toolkit/user-error.js';

/** An installed package with a command that uploads. */
export interface Tool {
  name: string;
  script: string;
}

export interface RunOptions {
  /** Put in the tool's working folder, so that no argument holds a path that it may misread. */
  files?: Record<string, string>;
  /** How long it may go without progress. */
  timeoutMs: number;
  /** On 'finished' the tool is stopped. */
  onLine?: (line: string) => 'progress' | 'finished' | undefined;
}

/** There is no exit code here, as neither tool reports a failure in it. */
export interface RunResult {
  timedOut: boolean;
  lines: string[];
}

const QUOTED_LINES = 8;
const QUOTED_LINE_LENGTH = 120;

/** Looks in the user's project, and then beside ccb-lcd. */
export function findTool(
  name: string,
  folders = [process.cwd(), dirname(fileURLToPath(import.meta.url))],
): Tool {
  let manifest: string;
  try {
    manifest = createRequire(import.meta.url).resolve(`${name}/package.json`, { paths: folders });
  } catch (cause) {
    // In a clone, a plain `npm install espruino` does nothing, as it is an optional peer there.
    const fix = `npm install --save-dev ${name}`;
    throw new UserError(`uploading to this board needs ${name}; run: ${fix}`, { cause });
  }
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: Record<string, string> };
  return { name, script: join(dirname(manifest), Object.values(bin)[0]) };
}

function watch(tool: Tool, args: string[], cwd: string, options: RunOptions): Promise<RunResult> {
  const result: RunResult = { timedOut: false, lines: [] };
  const child = spawn(process.execPath, [tool.script, ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const timer = setTimeout(() => {
    result.timedOut = true;
    child.kill('SIGKILL');
  }, options.timeoutMs);
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (raw) => {
      const line = stripVTControlCharacters(raw).trim();
      const event = options.onLine?.(line);
      if (event === 'finished') child.kill('SIGKILL');
      else if (event === 'progress') timer.refresh();
      else if (line) result.lines.push(line);
    });
  }
  return new Promise<RunResult>((resolve, reject) => {
    child.on('error', reject).on('close', () => resolve(result));
  }).finally(() => clearTimeout(timer));
}

export async function runTool(tool: Tool, args: string[], options: RunOptions): Promise<RunResult> {
  const folder = mkdtempSync(join(tmpdir(), 'ccb-lcd-'));
  try {
    for (const [name, text] of Object.entries(options.files ?? {})) {
      writeFileSync(join(folder, name), text);
    }
    return await watch(tool, args, folder, options);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Adds the end of what the tool printed, without stack traces. */
export function toolFailure(message: string, tool: Tool, { lines }: RunResult): UserError {
  const quoted = lines
    .filter((line) => !line.startsWith('at '))
    .slice(-QUOTED_LINES)
    .map((line) => `  ${line.slice(0, QUOTED_LINE_LENGTH)}`);
  return new UserError(
    [message, ...(quoted.length ? [`${tool.name} said:`] : []), ...quoted].join('\n'),
  );
}
