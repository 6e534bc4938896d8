import { useEffect, useState } from 'preact/hooks';
import type { Order, Port } from '../../toolkit/workshop/host.js';
import type { Ports } from '../host/page-host.js';
import { act, host, shop } from '../shop.js';
import { Form } from './controls.js';
import { Notice } from './notice.js';

interface Props {
  label: string;
  /** Without it, the port is only opened, for its REPL. */
  order?: Order;
  /** The label of a second button, which only opens the port. */
  orConnect?: string;
  disabled?: boolean;
}

const onPort = (getPort: () => Port | Promise<Port>, order?: Order) =>
  act(async () => {
    const port = await getPort();
    await (order
      ? shop.flash(order, port)
      : shop.benches.connected.connect(port, shop.draft.board));
  });

function TypedPort({
  label,
  order,
  orConnect,
  disabled,
  ports,
}: Props & { ports: Ports & { kind: 'typed' } }) {
  const [listed, setListed] = useState<string[]>([]);
  const [name, setName] = useState(shop.benches.connected.port?.name ?? host.wishes?.port ?? '');
  const list = () => void ports.list().then(setListed, () => {});
  const find = () => ports.find(name.trim(), shop.draft.board);
  useEffect(list, []);
  return (
    <Form onSubmit={() => onPort(find, order)}>
      <label class="field grow">
        Serial port
        <input
          list="ports"
          value={name}
          placeholder="Automatic"
          spellcheck={false}
          onFocus={list}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <datalist id="ports">
        {listed.map((port) => (
          <option value={port} />
        ))}
      </datalist>
      <button class="primary" disabled={disabled}>
        {label}
      </button>
      {orConnect && (
        <button type="button" onClick={() => onPort(find)}>
          {orConnect}
        </button>
      )}
    </Form>
  );
}

function PickedPort({
  label,
  order,
  orConnect,
  disabled,
  pick,
}: Props & { pick(): Promise<Port> }) {
  const { port, bench } = shop.benches.connected;
  const open = bench && port;
  return (
    <div class="line">
      <button
        class="primary"
        disabled={disabled}
        onClick={() => onPort(() => open ?? pick(), order)}
      >
        {label}
      </button>
      {orConnect && !open && <button onClick={() => onPort(pick)}>{orConnect}</button>}
      {open && (
        <button onClick={() => act(() => shop.benches.connected.close())}>Disconnect</button>
      )}
      {!open && <p class="hint beside">The browser will ask which port the board is on.</p>}
    </div>
  );
}

/** Gets a port in whichever way there is, and flashes the board on it. */
export function PortControls(props: Props) {
  const { ports } = host;
  if (ports.kind === 'none') return <Notice kind="warning">{ports.why}</Notice>;
  return (
    <fieldset disabled={shop.benches.isFlashing}>
      {ports.kind === 'typed' ? (
        <TypedPort {...props} ports={ports} />
      ) : (
        <PickedPort {...props} pick={ports.pick} />
      )}
    </fieldset>
  );
}
