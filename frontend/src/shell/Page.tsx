import { ChevronRight } from 'lucide-react';
import { Fragment, useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { AccountMenu } from '../account/AccountMenu';
import { Failure, Loading } from '../ui/states';
import logo from './logo.svg';
import { paths } from './paths';

export interface Crumb {
  label: string;
  href: string;
}

interface Props {
  title: string;
  /** The pages above this one. Without it, the bar shows no trail. */
  trail?: Crumb[];
  actions?: ReactNode;
  children: ReactNode;
}

/** The frame of every page: the top bar, and the content below it. */
export function Page({ title, trail, actions, children }: Props) {
  useEffect(() => {
    document.title = `${title} · Bailiwick`;
  }, [title]);
  return (
    <div className="app">
      <header className="topbar">
        <Link href={paths.home} className="brand">
          <img src={logo} alt="" width={26} height={26} />
          Bailiwick
        </Link>
        <nav className="crumbs" aria-label="Breadcrumbs">
          {trail?.map(({ label, href }) => (
            <Fragment key={href}>
              <ChevronRight />
              <Link href={href} className="truncate">
                {label}
              </Link>
            </Fragment>
          ))}
          {trail && (
            <>
              <ChevronRight />
              <span aria-current="page" className="truncate">
                {title}
              </span>
            </>
          )}
        </nav>
        {actions}
        <AccountMenu />
      </header>
      <main>{children}</main>
    </div>
  );
}

/** A page whose subject is still loading, or failed to. */
export function PendingPage({ what, query }: { what: string; query: { error: Error | null; refetch: () => unknown } }) {
  return (
    <Page title={query.error ? `Cannot open ${what}` : 'Loading'}>
      <div className="page narrow">
        {query.error ? (
          <>
            <h1>Cannot open {what}</h1>
            <Failure error={query.error} onRetry={query.refetch} />
            <Link href={paths.home}>Go to the datasets</Link>
          </>
        ) : (
          <Loading what={what} />
        )}
      </div>
    </Page>
  );
}
