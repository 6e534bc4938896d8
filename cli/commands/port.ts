import { InvalidArgumentError, type Command } from 'commander';
import { findBoard, type BoardSpec } from '../../toolkit/config/boards.js';
import type { Link } from '../../toolkit/flash/link.js';
import { readConfig } from '../files/project-files.js';
import { choosePort } from '../flash/choose-port.js';
import { listPorts, openLink } from '../flash/serial-port.js';
import { wholeNumber } from '../flags.js';
import type { TargetFlags } from './target.js';

export interface PortFlags extends TargetFlags {
  port?: string;
  timeout: number;
}

const MAX_TIMEOUT_SECONDS = 3600;

function seconds(text: string): number {
  const value = wholeNumber(text);
  if (value >= 1 && value <= MAX_TIMEOUT_SECONDS) return value;
  throw new InvalidArgumentError(`Give 1 to ${MAX_TIMEOUT_SECONDS}.`);
}

/** The flags that say how to reach a board, which flash and repl share. */
export function withPortFlags(command: Command): Command {
  return command
    .option('--port <name>', 'such as /dev/ttyACM0 or COM3 (default: the one board that fits)')
    .option('--timeout <seconds>', 'how long to wait for the board at each step', seconds, 15);
}

export const boardOf = (flags: TargetFlags): BoardSpec =>
  findBoard(flags.board ?? readConfig(flags.config).config.board);

export async function openPort(board: BoardSpec, { port, timeout }: PortFlags): Promise<Link> {
  return openLink(port || choosePort(board, await listPorts()), board, timeout * 1000);
}
