import { useRef, useState } from 'preact/hooks';
import { act, shop } from '../shop.js';

const DEGREES_A_CLICK = 15;
const CLICKS_FOR_KEY: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

type Pointing = PointerEvent & { currentTarget: HTMLElement };

function degreesOf({ currentTarget, clientX, clientY }: Pointing): number {
  const { x, y, width, height } = currentTarget.getBoundingClientRect();
  return (Math.atan2(clientY - y - height / 2, clientX - x - width / 2) * 180) / Math.PI;
}

/** An endless knob, turned by dragging, by the wheel, by the arrow keys or by its two buttons. */
export function Knob({ label }: { label: string }) {
  const [position, setPosition] = useState(0);
  const grip = useRef(0);

  function turn(clicks: number): void {
    if (!clicks) return;
    setPosition((before) => before + clicks);
    void act(() => shop.simulated.simulation.turn(clicks));
  }

  function drag(event: Pointing): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const degrees = ((((degreesOf(event) - grip.current) % 360) + 540) % 360) - 180;
    const clicks = Math.trunc(degrees / DEGREES_A_CLICK);
    grip.current += clicks * DEGREES_A_CLICK;
    turn(clicks);
  }

  return (
    <div class="tuning">
      <button aria-label="Turn down" onClick={() => turn(-1)}>
        −
      </button>
      <div
        class="knob"
        role="spinbutton"
        tabIndex={0}
        aria-label={label}
        aria-valuenow={position}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          grip.current = degreesOf(event);
        }}
        onPointerMove={drag}
        onWheel={(event) => {
          event.preventDefault();
          turn(-Math.sign(event.deltaY));
        }}
        onKeyDown={(event) => {
          if (event.key in CLICKS_FOR_KEY) event.preventDefault();
          turn(CLICKS_FOR_KEY[event.key] ?? 0);
        }}
      >
        <i style={{ rotate: `${position * DEGREES_A_CLICK}deg` }} />
      </div>
      <button aria-label="Turn up" onClick={() => turn(1)}>
        +
      </button>
    </div>
  );
}
