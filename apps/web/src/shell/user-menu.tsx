'use client';
import { LogOut, Monitor, Moon, Sun, UserRound } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { signOut } from '@/api/session.ts';
import { useThemeChoice } from '@/lib/theme.ts';
import { Avatar } from '@/ui/badge.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/ui/menu.tsx';
import { runAction } from '@/ui/toast.tsx';
import { useWorkspace } from './workspace.ts';

const themes = [
  { value: 'system', label: 'Match the system', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const;

export function UserMenu(): ReactNode {
  const { viewer, team } = useWorkspace();
  const router = useRouter();
  const [theme, chooseTheme] = useThemeChoice();
  return (
    <Menu
      align="start"
      trigger={
        <button
          type="button"
          className="flex h-9 shrink-0 items-center gap-2 rounded-md px-1.5 text-left -outline-offset-2 hover:bg-ink/5"
        >
          <Avatar name={viewer.name} />
          <span className="flex-1 truncate font-medium">{viewer.name}</span>
          <span className="text-xs text-muted capitalize">{team.viewerRole?.toLowerCase()}</span>
        </button>
      }
    >
      <MenuLabel>{viewer.email}</MenuLabel>
      <MenuItem icon={UserRound} onSelect={() => router.push('/account')}>
        Account
      </MenuItem>
      <MenuSeparator />
      {themes.map(({ value, label, icon }) => (
        <MenuItem key={value} icon={icon} checked={theme === value} onSelect={() => chooseTheme(value)}>
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={() => void runAction(signOut)}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
