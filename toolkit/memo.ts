import { dequal } from 'dequal';

/** Gives its last result again, for as long as it is asked for an equal thing. */
export function remembering<Given, Result>(make: (given: Given) => Result) {
  let last: { given: Given; result: Result } | undefined;
  return (given: Given): Result => {
    if (!last || !dequal(last.given, given)) last = { given, result: make(given) };
    return last.result;
  };
}
