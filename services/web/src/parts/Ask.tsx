import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from "react";
import { isRepeatedClick } from "./States.tsx";

function ignoreRepeatedClick(event: MouseEvent): void {
  if (!isRepeatedClick(event)) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A question that must be answered before anything else. Escape, like Cancel, changes nothing. */
export function Ask({
  title,
  choices,
  onClose,
  children,
}: {
  title: string;
  choices: [text: string, choose: () => void][];
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <form method="dialog" className="panel" onClickCapture={ignoreRepeatedClick}>
        <h2 id={id}>{title}</h2>
        {children}
        <div className="tools">
          <button>Cancel</button>
          {choices.map(([text, choose]) => (
            <button key={text} className="primary" onClick={choose}>
              {text}
            </button>
          ))}
        </div>
      </form>
    </dialog>
  );
}
