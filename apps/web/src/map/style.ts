import type { FeatureCollection } from 'geojson';
import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import { type MapLine, type MapSite, type Placement, siteColor } from './model.ts';

// With no glyph server in the style, MapLibre draws text with the page's own font.
const font = ['Inter Variable', 'sans-serif'];
const nothing: FeatureCollection = { type: 'FeatureCollection', features: [] };

/** WebGL cannot read CSS variables, so tokens are looked up in the theme now in force. */
function resolver(): (color: string) => string {
  const style = getComputedStyle(document.documentElement);
  const known = new Map<string, string>();
  return (color) => {
    const found =
      known.get(color) ?? color.replace(/var\((--[\w-]+)\)/, (_, name: string) => style.getPropertyValue(name).trim());
    known.set(color, found);
    return found;
  };
}

const token = (name: string): string => resolver()(`var(--${name})`);

export function outlineStyle(): StyleSpecification {
  const from = (name: string): { id: string; source: string; 'source-layer': string } => ({
    id: name,
    source: 'outlines',
    'source-layer': name,
  });
  return {
    version: 8,
    sources: { outlines: { type: 'vector', tiles: [`${location.origin}/map/{z}-{x}-{y}.pbf`], maxzoom: 4 } },
    layers: [
      { id: 'sea', type: 'background', paint: { 'background-color': token('map-water') } },
      { ...from('land'), type: 'fill', paint: { 'fill-color': token('map-land') } },
      { ...from('counties'), type: 'line', minzoom: 5, paint: { 'line-color': token('map-minor') } },
      { ...from('lakes'), type: 'fill', paint: { 'fill-color': token('map-water') } },
      { ...from('rivers'), type: 'line', paint: { 'line-color': token('map-water'), 'line-width': 1.75 } },
      { ...from('states'), type: 'line', paint: { 'line-color': token('map-border'), 'line-width': 0.75 } },
      { ...from('countries'), type: 'line', paint: { 'line-color': token('map-border'), 'line-width': 1.25 } },
      {
        ...from('towns'),
        type: 'symbol',
        filter: ['>=', ['get', 'population'], ['step', ['zoom'], 600_000, 5, 200_000, 6, 60_000, 7, 0]],
        layout: {
          'text-field': ['get', 'name'],
          'text-font': font,
          'text-size': 10,
          // Below the town's centre, where a site's dot is likely to be.
          'text-anchor': 'top',
          'text-offset': [0, 0.5],
          'text-transform': 'uppercase',
          'text-letter-spacing': 0.08,
          'text-padding': 14,
          'symbol-sort-key': ['-', ['get', 'population']],
        },
        paint: { 'text-color': token('faint'), 'text-opacity': 0.8 },
      },
    ],
  };
}

export function gridStyle(): StyleSpecification {
  const steps = Array.from({ length: 71 }, (_, index) => index / 10 - 3);
  const coordinates = steps.flatMap((at) => [
    [
      [at, -3],
      [at, 4],
    ],
    [
      [-3, at],
      [4, at],
    ],
  ]);
  return {
    version: 8,
    sources: { grid: { type: 'geojson', data: { type: 'MultiLineString', coordinates } } },
    layers: [
      { id: 'paper', type: 'background', paint: { 'background-color': token('map-land') } },
      { id: 'grid', type: 'line', source: 'grid', paint: { 'line-color': token('map-minor') } },
    ],
  };
}

/** Adds the empty layers that routes, transfers and sites are drawn in. */
export function withOverlay(base: StyleSpecification): StyleSpecification {
  const color: ExpressionSpecification = ['get', 'color'];
  const opacity: ExpressionSpecification = ['case', ['get', 'faded'], 0.18, 0.95];
  const linePaint = {
    'line-color': color,
    'line-opacity': opacity,
    'line-width': ['case', ['get', 'selected'], 3.5, 2] as ExpressionSpecification,
  };
  const radius: ExpressionSpecification = ['get', 'radius'];
  const layers: LayerSpecification[] = [
    {
      id: 'plan-routes',
      type: 'line',
      source: 'plan-lines',
      filter: ['!', ['get', 'transfer']],
      layout: { 'line-join': 'round', 'line-cap': 'round' },
      paint: linePaint,
    },
    {
      id: 'plan-transfers',
      type: 'line',
      source: 'plan-lines',
      filter: ['get', 'transfer'],
      paint: { ...linePaint, 'line-dasharray': [2, 1.5] },
    },
    {
      id: 'plan-arrows',
      type: 'symbol',
      source: 'plan-lines',
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 110,
        'text-field': ['get', 'arrow'],
        'text-font': font,
        'text-size': 22,
        'text-offset': [0, -0.08],
        'text-keep-upright': false,
        'text-allow-overlap': true,
        'text-ignore-placement': true,
      },
      paint: { 'text-color': color, 'text-opacity': opacity },
    },
    {
      id: 'plan-selection',
      type: 'circle',
      source: 'plan-sites',
      filter: ['get', 'selected'],
      paint: {
        'circle-radius': ['+', radius, 5],
        'circle-color': token('surface'),
        'circle-stroke-color': token('ink'),
        'circle-stroke-width': 2,
      },
    },
    {
      id: 'plan-sites',
      type: 'circle',
      source: 'plan-sites',
      layout: { 'circle-sort-key': radius },
      paint: {
        'circle-radius': radius,
        'circle-color': color,
        'circle-stroke-color': token('surface'),
        'circle-stroke-width': 1.25,
      },
    },
    {
      id: 'plan-warehouses',
      type: 'circle',
      source: 'plan-sites',
      filter: ['get', 'warehouse'],
      paint: { 'circle-radius': 3, 'circle-color': token('surface') },
    },
    {
      id: 'plan-labels',
      type: 'symbol',
      source: 'plan-sites',
      filter: ['get', 'labelled'],
      layout: {
        'text-field': ['get', 'name'],
        'text-font': font,
        'text-size': 11,
        'text-variable-anchor': ['left', 'right', 'top', 'bottom'],
        'text-radial-offset': ['case', ['any', ['get', 'selected'], ['get', 'warehouse']], 1.3, 0.8],
        'text-padding': 2,
        'symbol-sort-key': ['case', ['get', 'selected'], 0, ['get', 'warehouse'], 1, 2],
      },
      paint: {
        'text-color': ['case', ['any', ['get', 'selected'], ['get', 'warehouse']], token('ink'), token('muted')],
        'text-halo-color': token('map-land'),
        'text-halo-width': 1.5,
      },
    },
    // Circles take no part in placing labels, so an unseen mark on each keeps labels off them.
    {
      id: 'plan-site-room',
      type: 'symbol',
      source: 'plan-sites',
      filter: ['get', 'labelled'],
      layout: { 'text-field': 'OO', 'text-font': font, 'text-size': 5, 'text-padding': 0, 'text-allow-overlap': true },
      paint: { 'text-opacity': 0 },
    },
  ];
  return {
    ...base,
    sources: {
      ...base.sources,
      'plan-lines': { type: 'geojson', data: nothing },
      'plan-sites': { type: 'geojson', data: nothing },
    },
    layers: [...base.layers, ...layers],
  };
}

export function siteFeatures(
  sites: readonly MapSite[],
  { positions }: Placement,
  selectedId?: string | null,
): FeatureCollection {
  const resolve = resolver();
  const radius = sites.length > 400 ? 3.5 : 5;
  return {
    type: 'FeatureCollection',
    features: sites.flatMap((site) => {
      const coordinates = positions.get(site.id);
      const { id, name, warehouse = false, quiet } = site;
      const selected = id === selectedId;
      const properties = {
        id,
        name,
        warehouse,
        selected,
        labelled: selected || !quiet,
        color: resolve(siteColor(site)),
        radius: warehouse ? 8 : quiet ? 3 : radius,
      };
      return coordinates ? [{ type: 'Feature', properties, geometry: { type: 'Point', coordinates } }] : [];
    }),
  };
}

export function lineFeatures(lines: readonly MapLine[]): FeatureCollection {
  const resolve = resolver();
  return {
    type: 'FeatureCollection',
    features: lines.map(({ path, color, ...line }, index) => ({
      type: 'Feature',
      // MapLibre joins lines that meet and carry the same text, and they would then share one colour of arrow.
      properties: { ...line, color: resolve(color), arrow: `›${' '.repeat(index)}` },
      geometry: { type: 'LineString', coordinates: path },
    })),
  };
}
