import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from "d3-zoom";
import { useEffect, useMemo, useRef, type KeyboardEvent, type ReactNode, type RefObject } from "react";

interface Props {
  label: string;
  /** The drawing's size. */
  width: number;
  height: number;
  /** A point to show closely, where the whole drawing is too large to read. */
  focus?: { x: number; y: number };
  /** The drawing's own group, without the zoom. */
  drawing?: RefObject<SVGGElement | null>;
  children: ReactNode;
}

const PANS: Record<string, [number, number]> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};
const ZOOMS: Record<string, number> = { "+": 1.4, "=": 1.4, "-": 1 / 1.4 };
const LARGEST_FIT = 1.25;

/** Zooms and pans by wheel, drag, touch, buttons, and the arrow, plus and minus keys. */
export function Zoomable({ label, width, height, focus, drawing, children }: Props): ReactNode {
  const frame = useRef<SVGSVGElement>(null);
  const view = useMemo(() => {
    const behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.005, 40]).clickDistance(4);
    // A drag that starts on something to select does not pan.
    behaviour.filter(
      ({ type, button, target }: MouseEvent) =>
        type === "wheel" || (!button && !(target as Element).closest("[data-room]")),
    );
    return {
      behaviour,
      show(svg: SVGSVGElement, at?: { x: number; y: number }): void {
        const fit = Math.min(svg.clientWidth / width, svg.clientHeight / height, LARGEST_FIT);
        const [scale, x, y] = at && fit < 0.6 ? [0.9, at.x, at.y] : [fit, width / 2, height / 2];
        behaviour.transform(
          select(svg),
          zoomIdentity.translate(svg.clientWidth / 2 - x * scale, svg.clientHeight / 2 - y * scale).scale(scale),
        );
      },
    };
  }, [width, height]);

  useEffect(() => {
    const svg = frame.current as SVGSVGElement;
    view.behaviour.on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
      svg.firstElementChild?.setAttribute("transform", transform.toString()),
    );
    select(svg).call(view.behaviour);
    const observer = new ResizeObserver(() => view.show(svg, focus));
    observer.observe(svg);
    return () => observer.disconnect();
  }, [view, focus]);

  const scaleBy = (factor: number): void => view.behaviour.scaleBy(select(frame.current as SVGSVGElement), factor);
  function onKeyDown(event: KeyboardEvent): void {
    const pan = PANS[event.key];
    const factor = ZOOMS[event.key];
    if ((!pan && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const svg = frame.current as SVGSVGElement;
    if (pan) view.behaviour.translateBy(select(svg), pan[0] / zoomTransform(svg).k, pan[1] / zoomTransform(svg).k);
    else scaleBy(factor ?? 1);
  }

  return (
    <div className="zoomable">
      <svg
        ref={frame}
        role="group"
        aria-label={`${label}. Arrow keys pan; plus and minus zoom.`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <g>
          <g ref={drawing}>{children}</g>
        </g>
      </svg>
      <div className="tools">
        <button aria-label="Zoom in" onClick={() => scaleBy(1.4)}>
          +
        </button>
        <button aria-label="Zoom out" onClick={() => scaleBy(1 / 1.4)}>
          −
        </button>
        <button onClick={() => view.show(frame.current as SVGSVGElement)}>Fit</button>
      </div>
    </div>
  );
}
