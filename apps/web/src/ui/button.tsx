'use client';
import { clsx } from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Link } from './link.tsx';
import { runAction } from './toast.tsx';

const variants = {
  primary: 'bg-accent text-on-accent shadow-xs hover:bg-accent/90',
  secondary: 'border border-line-strong bg-surface shadow-xs hover:bg-hover',
  ghost: 'text-muted hover:bg-hover hover:text-ink',
  danger: 'border border-bad/40 bg-surface text-bad hover:bg-bad-soft',
};

interface Look {
  variant?: keyof typeof variants;
  size?: 'sm' | 'md';
  /** A button with only an icon needs an `aria-label`. */
  icon?: LucideIcon;
}

function classes({ variant = 'secondary', size = 'md' }: Look, iconOnly: boolean, extra?: string): string {
  return clsx(
    'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors disabled:opacity-50 aria-disabled:opacity-70',
    size === 'sm' ? 'h-7 text-xs' : 'h-8 max-md:h-9',
    iconOnly ? 'aspect-square' : size === 'sm' ? 'px-2' : 'px-3',
    variants[variant],
    extra,
  );
}

export type ButtonProps = ComponentProps<'button'> & Look & { busy?: boolean };

export function Button({
  variant,
  size,
  icon: Icon,
  busy,
  className,
  children,
  onClick,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      title={rest['aria-label']}
      // Disabling a busy button outright would take the keyboard's focus from it.
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={classes({ variant, size }, !children, className)}
      {...rest}
    >
      {busy ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...rest
}: ComponentProps<typeof Link> & Look): ReactNode {
  return (
    <Link title={rest['aria-label']} className={classes({ variant, size }, !children, className)} {...rest}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}

interface Action<R> {
  action: () => Promise<R>;
  success?: string;
  onDone?: (result: R) => void;
}

/** Runs a mutation, stays busy meanwhile, and shows any refusal or failure as a toast. */
export function ActionButton<R>({ action, success, onDone, ...rest }: ButtonProps & Action<R>): ReactNode {
  const [busy, setBusy] = useState(false);
  async function run(): Promise<void> {
    setBusy(true);
    await runAction(action, { success, onDone });
    setBusy(false);
  }
  return <Button {...rest} busy={busy} onClick={() => void run()} />;
}

/** A link to a file, which the router must not try to open as a page. */
export function DownloadLink({ variant, size, icon: Icon, children, ...rest }: ComponentProps<'a'> & Look): ReactNode {
  return (
    <a download className={classes({ variant, size }, !children)} {...rest}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}
