// What the ports of this folder share.

/** std::round: halves go away from zero. */
export const round = (value) => (value < 0 ? -Math.round(-value) : Math.round(value));

/** A cast to int of a real that is in range: towards zero, and never -0. */
export const toInt = (value) => Math.trunc(value) + 0;
