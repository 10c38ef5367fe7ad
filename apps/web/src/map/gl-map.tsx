'use client';
import { Maximize, Minus, Plus } from 'lucide-react';
import type * as MapLibre from 'maplibre-gl';
import { type ReactNode, useContext, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Tip, type TipContent } from '@/charts/tip.tsx';
import { afterPaint } from '@/lib/after-paint.ts';
import { useFormat } from '@/lib/format.ts';
import { useTheme } from '@/lib/theme.ts';
import { Button } from '@/ui/button.tsx';
import type { MapLine, Placement, SiteMapProps } from './model.ts';
import { gridStyle, lineFeatures, outlineStyle, siteFeatures, withOverlay } from './style.ts';
import { TileStyleContext } from './tile-style.ts';
import './gl-map.css';

// MapLibre is served as it is published, beside its worker, which spares every build from bundling it.
const library = '/map/maplibre-gl.mjs';
const fit = { padding: { top: 48, right: 56, bottom: 56, left: 40 }, maxZoom: 11, animate: false };

type GlMapProps = SiteMapProps & { placement: Placement; lines: MapLine[]; onUnavailable: () => void };

function idAt(map: MapLibre.Map, { x, y }: MapLibre.Point, layers: string[]): string | undefined {
  if (!layers.every((layer) => map.getLayer(layer))) return undefined;
  const [found] = [1, 7].flatMap((reach) =>
    map.queryRenderedFeatures(
      [
        [x - reach, y - reach],
        [x + reach, y + reach],
      ],
      { layers },
    ),
  );
  return found?.properties.id as string | undefined;
}

export default function GlMap(props: GlMapProps): ReactNode {
  const { label, sites, lines, placement, selectedSiteId, view } = props;
  const container = useRef<HTMLDivElement>(null);
  const movedByUser = useRef(false);
  const hasData = useRef(false);
  const [map, setMap] = useState<MapLibre.Map | null>(null);
  const [stylesLoaded, setStylesLoaded] = useState(0);
  const [tip, setTip] = useState<Parameters<typeof Tip>[0] | null>(null);
  const theme = useTheme();
  const { miles } = useFormat();
  const tileStyle = useContext(TileStyleContext);
  const planar = placement.planarScale !== undefined;
  const [west, south, east, north] = placement.bounds;

  function hit(target: MapLibre.Map, point: MapLibre.Point): { siteId?: string; lineId?: string } {
    const siteId = idAt(target, point, ['plan-sites']);
    return siteId ? { siteId } : { lineId: idAt(target, point, ['plan-routes', 'plan-transfers']) };
  }

  const onClick = useEffectEvent(({ target, point }: MapLibre.MapMouseEvent) => {
    const { siteId, lineId } = hit(target, point);
    if (!lineId) props.onSelectSite?.(siteId ?? null);
    if (!siteId) props.onSelectRoute?.(lineId ?? null);
  });

  const onHover = useEffectEvent(({ target, point }: MapLibre.MapMouseEvent) => {
    const { siteId, lineId } = hit(target, point);
    const site = sites.find(({ id }) => id === siteId);
    const line = [...(props.routes ?? []), ...(props.transfers ?? [])].find(({ id }) => id === lineId);
    const content: TipContent | undefined = site
      ? { title: site.name, rows: site.tip }
      : line && { title: line.label, rows: line.tip };
    const canvas = target.getCanvas();
    canvas.style.cursor = content ? 'pointer' : '';
    setTip(
      content ? { ...content, at: point, within: { width: canvas.clientWidth, height: canvas.clientHeight } } : null,
    );
  });

  function reportView(target: MapLibre.Map): void {
    const { lng, lat } = target.getCenter();
    props.onViewChange?.({ lon: lng, lat, zoom: target.getZoom() });
  }

  const onMove = useEffectEvent(({ target, originalEvent }: { target: MapLibre.Map; originalEvent?: unknown }) => {
    setTip(null);
    if (!originalEvent) return;
    movedByUser.current = true;
    reportView(target);
  });

  const onUnavailable = useEffectEvent(props.onUnavailable);

  useEffect(() => {
    let created: MapLibre.Map | undefined;
    let unmounted = false;
    async function create(): Promise<void> {
      const maplibre = (await import(/* turbopackIgnore: true */ library)) as typeof MapLibre;
      if (unmounted || !container.current) return;
      maplibre.setWorkerUrl('/map/maplibre-gl-worker.mjs');
      created = new maplibre.Map({
        container: container.current,
        attributionControl: tileStyle ? { compact: false } : false,
        dragRotate: false,
        touchPitch: false,
        fadeDuration: 0,
        maxZoom: 16,
        // On a phone, one finger must still scroll the page.
        cooperativeGestures: matchMedia('(pointer: coarse)').matches,
        locale: { 'Map.Title': label },
      });
      created.touchZoomRotate.disableRotation();
      if (!planar) created.addControl(new maplibre.ScaleControl({ unit: miles ? 'imperial' : 'metric' }), 'top-left');
      created.on('style.load', () => setStylesLoaded((count) => count + 1));
      created.on('click', (event) => onClick(event));
      created.on('mousemove', (event) => onHover(event));
      created.on('mouseout', () => setTip(null));
      created.on('move', (event) => onMove(event));
      // A tile that fails leaves a gap in the background, and the plan is still drawn.
      created.on('error', ({ error }) => console.warn(error.message));
      created.on('idle', ({ target }) => target.getContainer().toggleAttribute('data-drawn', hasData.current));
      setMap(created);
    }
    create().catch(() => onUnavailable());
    return () => {
      unmounted = true;
      created?.remove();
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new label is no reason to build the map again
  }, [planar, miles, tileStyle]);

  useEffect(() => map?.getCanvas().setAttribute('aria-label', label), [map, label]);

  useEffect(() => {
    if (!map) return;
    const showBundled = (): unknown =>
      map.setStyle(withOverlay(planar ? gridStyle() : outlineStyle()), { diff: false });
    if (!tileStyle || planar) return void showBundled();
    map.setStyle(tileStyle, { diff: false, transformStyle: (_, next) => withOverlay(next) });
    const fallBack = map.on('error', () => !map.getLayer('plan-sites') && showBundled());
    return () => fallBack.unsubscribe();
  }, [map, theme, planar, tileStyle]);

  useEffect(() => {
    if (!map) return;
    // Drawing is the slow part of a change, so the lists beside the map show it first.
    return afterPaint(() => {
      void map.getSource<MapLibre.GeoJSONSource>('plan-sites')?.setData(siteFeatures(sites, placement, selectedSiteId));
      void map.getSource<MapLibre.GeoJSONSource>('plan-lines')?.setData(lineFeatures(lines));
      hasData.current = Boolean(map.getSource('plan-sites'));
    });
  }, [map, stylesLoaded, sites, lines, placement, selectedSiteId]);

  useEffect(() => {
    if (!map) return;
    const showAll = (): unknown => map.fitBounds([west, south, east, north], fit);
    showAll();
    const onResize = map.on('resize', () => !movedByUser.current && showAll());
    return () => onResize.unsubscribe();
  }, [map, west, south, east, north]);

  useEffect(() => {
    if (view && map && !map.isMoving()) map.jumpTo({ center: [view.lon, view.lat], zoom: view.zoom });
  }, [map, view]);

  const [selectedLon, selectedLat] = placement.positions.get(selectedSiteId ?? '') ?? [];
  useEffect(() => {
    if (selectedLon === undefined || selectedLat === undefined) return;
    if (map && !map.getBounds().contains([selectedLon, selectedLat]))
      map.easeTo({ center: [selectedLon, selectedLat] });
  }, [map, selectedLon, selectedLat]);

  function showAll(): void {
    if (!map) return;
    map.fitBounds(placement.bounds, fit);
    movedByUser.current = false;
    reportView(map);
  }

  return (
    <>
      <div ref={container} className="absolute inset-0" />
      <div className="absolute top-2 right-2 flex flex-col rounded-md border bg-surface shadow-xs print:hidden">
        <Button
          variant="ghost"
          size="sm"
          icon={Plus}
          aria-label="Zoom in"
          onClick={(originalEvent) => map?.zoomIn({}, { originalEvent })}
        />
        <Button
          variant="ghost"
          size="sm"
          icon={Minus}
          aria-label="Zoom out"
          onClick={(originalEvent) => map?.zoomOut({}, { originalEvent })}
        />
        <Button variant="ghost" size="sm" icon={Maximize} aria-label="Fit the sites in view" onClick={showAll} />
      </div>
      {tip && <Tip {...tip} />}
    </>
  );
}
