import { shop } from '../shop.js';
import { Card } from './controls.js';
import { Notice } from './notice.js';
import { PortControls } from './port.js';
import { Repl } from './repl.js';
import { RuntimeAdvice } from './runtime-advice.js';

export const Unplugged = () => (
  <Notice kind="warning">
    <span>The board is unplugged. Your work is safe: plug it in again, and this goes on.</span>
    <details class="grow">
      <summary>It is back, and nothing happens</summary>
      <PortControls label="Connect again" />
    </details>
  </Notice>
);

/** What a connected board lacks before it can be brought up or mapped. */
export function ConsoleGate() {
  const { benches, isConnected } = shop;
  const { connected, consoleOrder } = benches;
  const hasConsole = benches.holds(consoleOrder);
  if (!isConnected || (hasConsole && connected.bench)) return null;
  if (hasConsole && connected.isUnplugged) return <Unplugged />;
  return (
    <Card title="Put the console on the board">
      <p>
        The console is the program that lights segments for you. It replaces the program on the
        board, and leaves its saved settings.
      </p>
      <PortControls label="Flash the console" order={consoleOrder} />
      <RuntimeAdvice />
      {!connected.flashed && <Repl bench={connected.bench} hint="1 + 1" />}
    </Card>
  );
}
