import type { LucideIcon } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button, IconButton } from './Button';

interface Props {
  label: string;
  icon: LucideIcon;
  iconOnly?: boolean;
  /** Links and buttons. */
  children: ReactNode;
}

/** A button that discloses actions. It closes on a choice, on Escape, and when the focus leaves it. */
export function Menu({ label, icon, iconOnly, children }: Props) {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = () => {
    opener.current?.focus();
    setOpen(false);
  };
  const toggle = () => {
    // Safari gives a clicked button no focus.
    opener.current?.focus();
    setOpen(!open);
  };
  const shared = { ref: opener, icon, 'aria-expanded': open, onClick: toggle };
  return (
    <div
      className="menu"
      onBlur={(event) => {
        if (!event.currentTarget.contains(event.relatedTarget)) setOpen(false);
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape') close();
      }}
    >
      {iconOnly ? <IconButton label={label} {...shared} /> : <Button {...shared}>{label}</Button>}
      {open && (
        <div className="menu-items" onMouseDown={(event) => event.preventDefault()} onClick={close}>
          {children}
        </div>
      )}
    </div>
  );
}
