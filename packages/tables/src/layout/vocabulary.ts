import type { TableKind } from '../model.ts';
import { fold } from '../values/calendar.ts';

/** Headings in English, German, French, Spanish and Portuguese, then a few others. Earlier ones are preferred. */
export type Vocabulary = Record<string, string[]>;

const list = (text: string): string[] => text.split(/,\s*/);

const SITE = list(`site, customer, store, location, shop, branch, outlet, ship to, client, account, station, dealer,
  pharmacy, tank, atm, machine, facility, series, unique, standort, kunde, kunden, kd, filiale, filial, magasin,
  point de vente, agence, lieu, emplacement, cliente, sitio, tienda, sucursal, ubicacion, centro, punto de venta, loja,
  local, ponto de venda, klant, winkel, negozio, butikk, depot, warehouse`);
const PLACE = list(
  'town, city, ort, stadt, ville, ciudad, cidade, municipio, state, province, county, region, bundesland, departement, provincia, estado, uf, unidade da federacao',
);
const PRODUCT = list(`product, sku, item, part, article, material, products, produkt, artikel, produit, producto,
  articulo, produto, artigo, prodotto`);
const NAME = list('name, nom, nombre, nome, naam, navn, bezeichnung, label, libelle, designation, description');
const ID = list(
  'id, code, no, nr, number, num, ref, reference, key, nummer, kennung, identifiant, numero, codigo, cod, identificador',
);
const STOCK = list(`stock, opening stock, on hand, stock on hand, current stock, initial stock, starting stock,
  stock level, inventory, current inventory, initial inventory, qty on hand, quantity on hand, bestand, lagerbestand,
  anfangsbestand, stock initial, stock actuel, inventaire, existencias, inventario, stock inicial, stock actual, estoque,
  estoque inicial, estoque atual, voorraad`);
const QUANTITY = list(`quantity, qty, demand, units, units sold, quantity sold, qty sold, order quantity, order qty,
  menge, bedarf, nachfrage, absatz, anzahl, stuck, stuckzahl, bestellmenge, quantite, qte, demande, cantidad, cant,
  demanda, unidades, quantidade, qtd, qtde, aantal, quantita, consumption, usage, verbrauch, consommation, consumo,
  volume, volumen, litres, liters, liter, litros, gallons, kg, tonnes, pieces, pcs, cases, sold, sales, verkauf, ventes,
  ventas, vendas, orders, amount, value, y`);
const DATE = list(`date, datum, fecha, data, order date, sales date, sale date, transaction date, invoice date,
  delivery date, bestelldatum, lieferdatum, belegdatum, date de commande, fecha de pedido, data do pedido, week start,
  week starting, week commencing, week ending, starts on, period, periode, periodo, year month, year week,
  timestamp, datetime, ds, dato`);

/** Each noun as an id ("customer no", "Kundennummer", "código do cliente") before the bare noun. */
const withAffixes = (nouns: string[], affixes: string[]): string[] =>
  nouns.flatMap((noun) => affixes.flatMap((affix) => [`${noun} ${affix}`, `${affix} ${noun}`]));
const identifying = (nouns: string[]): string[] =>
  nouns.flatMap((noun) => [...withAffixes([noun], [...ID, 'ref no', 'n']), noun]);

const SITE_NAME = [...withAffixes(SITE, NAME), ...NAME];
const SITE_KEY = [...identifying(SITE), 'id', ...withAffixes(SITE, NAME), ...PLACE];
const PRODUCT_KEY = [...identifying(PRODUCT), ...list('stock code, ean, gtin, upc'), ...withAffixes(PRODUCT, NAME)];

export const FIELDS: Record<TableKind, Vocabulary> = {
  sites: {
    id: ['id', ...identifying(SITE), ...ID],
    name: [...SITE_NAME, ...SITE, ...PLACE],
    type: list('type, site type, location type, kind, role, typ, art, tipo'),
    lat: list('lat, latitude, breitengrad, breite, geo lat, latitud, breddegrad, breedtegraad, latitudine'),
    lon: list('lon, longitude, lng, long, langengrad, lange, geo lon, longitud, lengdegrad, lengtegraad, longitudine'),
    x: list('x, x coordinate, x coord, coord x, x koordinate, easting'),
    y: list('y, y coordinate, y coord, coord y, y koordinate, northing'),
    product: PRODUCT_KEY,
    capacity: list(`capacity, max stock, maximum stock, storage capacity, tank size, tank capacity, max level, max, cap,
      kapazitat, lagerkapazitat, maximalbestand, hochstbestand, capacite, stock max, stock maximum, capacidad,
      stock maximo, capacidade, estoque maximo, capaciteit`),
    stock: STOCK,
    inflow: list('inflow, supply, zugang, zufluss, approvisionnement, entradas'),
    holdingCost: list(`holding cost, holding, storage cost, carrying cost, lagerkosten, cout de stockage,
      cout de possession, coste de almacenamiento, costo de almacenamiento, custo de armazenagem`),
    minStock:
      list(`min stock, minimum stock, safety stock, min level, min, mindestbestand, sicherheitsbestand, stock min,
      stock minimum, stock de securite, stock minimo, stock de seguridad, estoque minimo, estoque de seguranca`),
    shortageCost: list(`shortage cost, shortage, stockout cost, lost sale cost, fehlmengenkosten, cout de rupture,
      coste de rotura, costo de faltante, custo de falta`),
    openPeriods: list('open periods, offene perioden, periodes ouvertes, periodos abiertos, periodos abertos'),
    openFrom: list('open from'),
    openCycle: list('open cycle'),
    packSize: list(`pack size, case size, pack, packungsgrosse, verpackungseinheit, vpe, conditionnement, colisage,
      unidades por caja, tamanho da embalagem`),
    minDrop: list(`min drop, minimum drop, min delivery, minimum delivery, moq, mindestliefermenge, livraison minimale,
      entrega minima`),
    serviceMinutes: list(`service minutes, service time, stop minutes, servicezeit, standzeit, temps de service,
      tiempo de servicio, tempo de servico`),
    statedRate: list('stated rate'),
    servedBy: list('served by, supplied by'),
    productName: withAffixes(PRODUCT, NAME),
    unit: list('unit, uom, unit of measure, einheit, unite, unidad, unidade'),
  },
  demand: {
    site: [...SITE_KEY, ...NAME.slice(0, 4)],
    product: PRODUCT_KEY,
    date: DATE,
    quantity: QUANTITY,
    year: list('year, yr, jahr, annee, an, ano, anno, jaar'),
    month: list('month, monat, mois, mes, mese, maand'),
    week: list('week, wk, week no, week number, iso week, woche, kw, kalenderwoche, semaine, semana'),
    day: list('day, tag, jour, dia'),
  },
  stock: {
    site: [...SITE_KEY, ...NAME.slice(0, 4)],
    product: PRODUCT_KEY,
    date: [...list('counted on, count date, week'), ...DATE],
    stock: [...STOCK, ...list('count, counted, level, quantity, qty, menge, quantite, cantidad, quantidade')],
  },
  distances: {
    from: identifying(list('from, from site, origin, source, start, von, de, origine, depart, desde, origen, origem')),
    to: identifying(list('to, to site, destination, target, nach, ziel, vers, arrivee, hasta, destino, para, a')),
    distance: list('distance, dist, km, kilometres, kilometers, miles, entfernung, distanz, strecke, distancia'),
  },
};

export const SHEET_NAMES: Record<TableKind, string[]> = {
  sites: list(
    'sites, customers, locations, stores, standorte, kunden, filialen, clients, magasins, clientes, sitios, tiendas, lojas, locais',
  ),
  demand: list('demand, sales, history, orders, bedarf, nachfrage, absatz, demande, ventes, demanda, ventas, vendas'),
  stock: list(
    'stock, stock counts, counts, inventory, bestand, inventur, inventaire, existencias, inventario, estoque',
  ),
  distances: list('distances, distance matrix, matrix, entfernungen, distanzen, distancias'),
};

const LINKING_WORDS = new Set(list('de, du, des, del, do, da, la, of, the'));

/** The words of a heading, without case, accents, punctuation or a unit in brackets. */
export function wordsOf(heading: string): string[] {
  const spaced = heading
    .slice(0, 100)
    .replace(/(?<=\S ?)[([].*[)\]]/, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[º°]/g, ' ');
  const words =
    fold(spaced)
      .replaceAll('ß', 'ss')
      .match(/[\p{L}\d]+/gu) ?? [];
  return words.length > 1 ? words.filter((word) => !LINKING_WORDS.has(word)) : words;
}

/** What all spellings of a heading share: "Kapazität", "KAPAZITAET" and "kapazitat" have one key. */
export function keyOf(heading: string): string {
  return wordsOf(heading)
    .join('')
    .replace(/([aou])e/g, '$1');
}

const GOODS = list(`fuel, gas, oil, feed, commodity, goods, variant, kraftstoff, treibstoff, brennstoff, ware, sorte,
  carburant, marchandise, combustible, carburante, mercancia, combustivel, mercadoria, brandstof`);
const KIND = list('type, kind, grade, typ, art, sorte, tipo');
const GOODS_KEYS = new Set(
  [...identifying(GOODS), ...withAffixes([...GOODS, ...PRODUCT], [...KIND, ...NAME])].map(keyOf),
);

/** A heading such as "Fuel" or "Item type" is the product over a column of words, but over numbers it is not. */
export function namesGoods(heading: string): boolean {
  return GOODS_KEYS.has(keyOf(heading));
}

const DESCRIPTION_KEYS = new Set(
  [
    ...withAffixes(PRODUCT, NAME),
    ...list('description, bezeichnung, libelle, designation, descripcion, descricao'),
  ].map(keyOf),
);

export function describesItem(heading: string): boolean {
  return DESCRIPTION_KEYS.has(keyOf(heading));
}

const TOTAL =
  '(grand |sub-? ?)?totals?|sum|summe|gesamt(summe|ergebnis)?|zwischensumme|ergebnis|somme|suma|soma|totaux|totale|totales|totaal|total (general|geral)';
const ONLY_TOTAL = new RegExp(`^(${TOTAL}|average|mittelwert) ?:?$`);
const WITH_TOTAL = new RegExp(`^(${TOTAL})\\b|\\b(${TOTAL}):?$`);

export function isTotalLabel(text: string): boolean {
  return text.length < 30 && ONLY_TOTAL.test(fold(text));
}

/** As in "Total 2024" or "Leeds total". */
export function mentionsTotal(text: string): boolean {
  return text.length < 100 && (isTotalLabel(text) || WITH_TOTAL.test(fold(text)));
}
