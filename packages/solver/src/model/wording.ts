const numberFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 6 });
const roughFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });

export function showQuantity(quantity: number): string {
  return numberFormat.format(quantity);
}

/** For distances and minutes. */
export function showMeasure(measure: number): string {
  return roughFormat.format(measure);
}

export function showSite({ id, name }: { id: string; name?: string }): string {
  return name && name !== id ? `${name} (${id})` : `Site ${id}`;
}
