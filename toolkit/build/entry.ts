import { dataDeclarations } from './data.js';
import { deviceModule } from './device-code.js';

/** Collects the imports and the data of an entry module, and gives the name of each. */
export class Entry {
  private readonly imports: string[] = [];
  private readonly values: Record<string, unknown> = {};

  constructor(private readonly runtime: string) {}

  use(name: string, path: string, as = name): string {
    return this.useFrom(deviceModule(path), name, as);
  }

  useFrom(source: string, name: string, as: string): string {
    this.imports.push(`import { ${name} as ${as} } from ${JSON.stringify(source)};`);
    return as;
  }

  useFromBoard(name: string, file: string): string {
    return this.use(name, `boards/${this.runtime}/${file}`);
  }

  /** The first two arguments of each app. */
  useBoardAndShell(): string {
    return `${this.useFromBoard('board', 'board')}, ${this.useFromBoard('shell', 'shell')}`;
  }

  useAdc(): string {
    return this.use('readLevel', 'boards/analog');
  }

  /** All that the user wrote gets in this way: as data, never as code. */
  data(name: string, value: unknown): string {
    this.values[name] = value;
    return name;
  }

  source(statements: string[]): string {
    return [...this.imports, dataDeclarations(this.values), ...statements].join('\n');
  }
}
