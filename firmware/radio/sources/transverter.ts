/** While the set reads from `from` to `to`, `shift` is added. */
export interface Transverter {
  from: number;
  to: number;
  shift: number;
}

/** There is one for each band. Of those that hold the reading, the band in use comes first. */
export function onTheAir(hz: number, all: Transverter[], bandIndex: number): number | undefined {
  const holds = (each?: Transverter) => !!each && hz >= each.from && hz <= each.to;
  const inUse = holds(all[bandIndex]) ? all[bandIndex] : all.find(holds);
  const shifted = inUse ? hz + inUse.shift : hz;
  return shifted > 0 ? shifted : undefined;
}
