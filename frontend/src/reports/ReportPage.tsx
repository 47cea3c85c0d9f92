import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { refOf } from '../api/queries';
import type { Scene } from '../atlas/loading';
import { Page } from '../shell/Page';
import { paths } from '../shell/paths';
import { Button } from '../ui/Button';

/** A sheet to print. */
export function ReportPage({ scene, title, children }: { scene: Scene; title: string; children: ReactNode }) {
  const { plan, atlas, version } = scene;
  return (
    <Page
      title={title}
      trail={[
        { label: atlas.dataset.name, href: paths.dataset(plan.dataset) },
        { label: plan.name, href: paths.version(refOf(version)) },
      ]}
      actions={
        <Button look="primary" icon={Printer} onClick={() => window.print()}>
          Print
        </Button>
      }
    >
      <article className="report">
        <header className="stack tight">
          <p className="muted">{atlas.dataset.name}</p>
          <h1>{title}</h1>
        </header>
        {children}
        <p className="help">Made with Bailiwick. This page is at {window.location.href}</p>
      </article>
    </Page>
  );
}
