'use client';
import type { ReactNode } from 'react';
import { useSize } from '@/lib/use-size.ts';
import { type MapLine, type Placement, type Position, siteColor, type SiteMapProps } from './model.ts';

const margin = 44;

/** Sites and routes without a background, for a browser that has no WebGL. */
export function PlainMap({
  label,
  sites,
  lines,
  placement,
  selectedSiteId,
  onSelectSite,
  onSelectRoute,
}: SiteMapProps & { placement: Placement; lines: MapLine[] }): ReactNode {
  const [measure, { width, height }] = useSize();
  const [west, south, east, north] = placement.bounds;
  const squeeze = Math.cos(((south + north) / 2) * (Math.PI / 180));
  const scale = Math.min(
    (width - 2 * margin) / ((east - west) * squeeze || 1),
    (height - 2 * margin) / (north - south || 1),
  );
  const project = ([lon, lat]: Position): Position => [
    width / 2 + (lon - (west + east) / 2) * squeeze * scale,
    height / 2 - (lat - (south + north) / 2) * scale,
  ];

  return (
    <div ref={measure} className="absolute inset-0">
      <svg role="img" aria-label={label} width={width} height={height}>
        {lines.map(({ id, label, path, color, transfer, faded, selected }) => (
          <polyline
            key={id}
            points={path.map(project).join(' ')}
            fill="none"
            stroke={color}
            strokeWidth={selected ? 3.5 : 2}
            strokeLinejoin="round"
            strokeDasharray={transfer ? '4 3' : undefined}
            opacity={faded ? 0.2 : 1}
            className="cursor-pointer"
            onClick={() => onSelectRoute?.(id)}
          >
            <title>{label}</title>
          </polyline>
        ))}
        {sites.map((site) => {
          const position = placement.positions.get(site.id);
          if (!position) return null;
          const selected = site.id === selectedSiteId;
          return (
            <g
              key={site.id}
              transform={`translate(${project(position).join(' ')})`}
              className="cursor-pointer"
              onClick={() => onSelectSite?.(site.id)}
            >
              <title>{site.name}</title>
              <circle
                r={site.warehouse ? 8 : site.quiet ? 3 : 5}
                fill={siteColor(site)}
                stroke={selected ? 'var(--ink)' : 'var(--surface)'}
                strokeWidth={selected ? 2.5 : 1}
              />
              {(selected || site.warehouse) && (
                <text x={12} dy="0.32em" fill="var(--ink)" className="text-xs">
                  {site.name}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
