/** C's round(): ties go away from zero. */
export const round = (x) => (x < 0 ? -Math.round(-x) : Math.round(x));
