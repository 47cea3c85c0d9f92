import type { ReactNode } from 'react';
import { Link } from 'wouter';

export interface Tab {
  label: string;
  href: string;
  current: boolean;
}

interface Props {
  head: ReactNode;
  tabs?: Tab[];
  foot?: ReactNode;
  map: ReactNode;
  children: ReactNode;
}

/** A side panel beside a map. */
export function Workspace({ head, tabs, foot, map, children }: Props) {
  return (
    <div className="workspace">
      <div className="panel">
        <div className="panel-head">{head}</div>
        {tabs && (
          <nav className="tabs" aria-label="Sections">
            {tabs.map(({ label, href, current }) => (
              <Link key={label} href={href} aria-current={current ? 'page' : undefined}>
                {label}
              </Link>
            ))}
          </nav>
        )}
        <div className="panel-body" key={tabs?.find((tab) => tab.current)?.label}>
          {children}
        </div>
        {foot && <div className="panel-foot">{foot}</div>}
      </div>
      {map}
    </div>
  );
}
