import type { RecordRow } from "./driver.js";
import { matches } from "./filter.js";
import { fieldsKey, recordOf } from "./keys.js";
import { eachMatch, type Reading } from "./reading.js";
import { answers, type Steps } from "./steps.js";

/** Where a match is in the order. The position ends in the row's key. It holds on to nothing else of the record. */
export interface Place {
  readonly position: string;
  readonly keyLength: number;
}

/** The first `wanted` matches after the cursor, for a plan that is not ordered. Reads every match once. */
export function* sortedPlaces(reading: Reading, wanted: number): Steps<Place[]> {
  const { order, after, descending } = reading.query;
  const places: Place[] = [];
  let worst: string | undefined;
  const precedes = (a: string, b: string): boolean => (descending ? a > b : a < b);
  const trim = (): void => {
    places.sort((a, b) => (precedes(a.position, b.position) ? -1 : 1));
    places.splice(wanted);
    worst = places[wanted - 1]?.position;
  };
  yield* eachMatch(reading, (row, value) => {
    // Joining copies the parts, which may be slices of the record's whole text.
    const position = [fieldsKey(value, order), row.key].join("");
    if ((after !== undefined && !precedes(after, position)) || (worst !== undefined && precedes(worst, position)))
      return;
    if (places.push({ position, keyLength: row.key.length }) > 2 * wanted) trim();
  });
  trim();
  return places;
}

/** The rows that still match and are still in these places. */
export function* rowsAt({ table, query, call }: Reading, places: readonly Place[]): Steps<RecordRow[]> {
  const rows = yield* answers(places.map(({ position, keyLength }) => table.get(position.slice(-keyLength))));
  return rows.filter((row, at): row is RecordRow => {
    if (!row) return false;
    const { value } = recordOf(row, call);
    return fieldsKey(value, query.order) + row.key === places[at]?.position && matches(value, query.conditions);
  });
}
