const PAIRS = 4;
export const BEYOND_REPAIR = 3;

/** RDS has its own letters from 80H on (IEC 62106, as in redsea). Each shows without its accent. */
function letterOf(code: number): string {
  if (code >= 32 && code < 127) return String.fromCharCode(code);
  const upperHalf =
    'aaeeiioouuNCSs Iaaeeiioouuncsgii    Geno   $     123 Inu        ' +
    'AAEEIIOOUURCSZDLAAEEIIOOUUrcszdlAAAOyYOOPNRCSZTdaaaowyoopnrcszt ';
  return (code >= 128 && upperHalf[code - 128]) || ' ';
}

/**
 * Returns a collector of RDS groups, which gives the station's name. The tuner does not say whether
 * block D is sound, and some stations change their name every few seconds. So a name counts only
 * once its four pairs have come in order, with none lost, twice running.
 */
export function rdsName(): (
  blockB: number,
  blockD: number,
  errorsInB: number,
) => string | undefined {
  let lastGroup = '';
  let letters = '';
  let candidate: string | undefined;
  let name: string | undefined;

  return (blockB, blockD, errorsInB) => {
    // A group stays in the registers until the next one, and so may be read twice.
    const group = `${blockB} ${blockD}`;
    const isRepeat = group === lastGroup;
    lastGroup = group;
    if (isRepeat || blockB >> 12 !== 0 || errorsInB === BEYOND_REPAIR) return name;

    const index = blockB & 3;
    if (!index || letters.length !== 2 * index) letters = '';
    if (letters.length === 2 * index) letters += letterOf(blockD >> 8) + letterOf(blockD & 0xff);
    if (letters.length === 2 * PAIRS) {
      if (letters === candidate) name = letters.trim();
      candidate = letters;
    }
    return name;
  };
}
