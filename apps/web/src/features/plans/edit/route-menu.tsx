import { ArrowDownUp, Ellipsis, Lock, LockOpen, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePainted } from '@/lib/after-paint.ts';
import { Button } from '@/ui/button.tsx';
import { Menu, MenuItem, MenuLabel } from '@/ui/menu.tsx';
import { vehicleName } from '../view/content.ts';
import { useScene } from '../view/scene.ts';
import { dropStop, reverseRoute, type Route, setVehicle, toggleFrozen } from './draft.ts';

interface RouteMenuProps {
  route: Route;
  index: number;
  frozen: boolean;
}

export function RouteMenu(props: RouteMenuProps): ReactNode {
  // A menu is slow to set up, and nobody opens one in a list's first frame.
  if (!usePainted()) return <Ellipsis className="m-1.5 text-muted" />;
  return (
    <Menu trigger={<Button variant="ghost" size="sm" icon={Ellipsis} aria-label={`Change route ${props.index + 1}`} />}>
      <Items {...props} />
    </Menu>
  );
}

function Items({ route, index, frozen }: RouteMenuProps): ReactNode {
  const { content, draft, editing, period } = useScene();
  const name = `route ${index + 1}`;
  const { vehicles } = content.settings;
  return (
    <>
      <MenuItem
        icon={frozen ? LockOpen : Lock}
        onSelect={() => editing?.apply(toggleFrozen(draft, period, route), `${frozen ? 'Unfroze' : 'Froze'} ${name}`)}
      >
        {frozen ? 'Unfreeze route' : 'Freeze route'}
      </MenuItem>
      <MenuItem
        icon={ArrowDownUp}
        disabled={frozen}
        onSelect={() => editing?.apply(reverseRoute(draft, period, index), `Reversed ${name}`)}
      >
        Reverse order
      </MenuItem>
      <MenuItem
        icon={Trash2}
        danger
        disabled={frozen}
        onSelect={() =>
          editing?.apply(
            route.stops.reduce((rest, { site }) => dropStop(rest, period, site), draft),
            `Dropped ${name}`,
          )
        }
      >
        Drop all stops
      </MenuItem>
      {vehicles.length > 1 && <MenuLabel>Vehicle</MenuLabel>}
      {vehicles.length > 1 &&
        vehicles.map((_, type) => (
          <MenuItem
            key={type}
            checked={type === route.vehicleType}
            disabled={frozen}
            onSelect={() => editing?.apply(setVehicle(draft, period, index, type), `Changed the vehicle of ${name}`)}
          >
            {vehicleName(content, type)}
          </MenuItem>
        ))}
    </>
  );
}
