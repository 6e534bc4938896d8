// With no argument, Espruino's clearInterval() and clearWatch() end every timer or watch on the board.
// It also gives an id out again, so an old one may hit ours. So ours are marked, and then spared.

/** `watch` is on a timer that Espruino itself runs for a watch, and spares too. */
declare interface Listed {
  ours?: boolean;
  watch?: unknown;
}
declare const global: { '\xff': Record<string, Listed[]> };

/** Marks the newest entry of one of Espruino's own lists, and returns a `clear` that leaves such. */
export function sparingNewest(listName: string, clear: (id: unknown) => void) {
  const list = global['\xff'][listName];
  list[Number(Object.keys(list).pop())].ours = true;
  return (...ids: number[]): void =>
    (ids.length ? ids : Object.keys(list).map(Number)).forEach((id) => {
      if (!list[id] || !(list[id].ours || list[id].watch)) clear(id);
    });
}
