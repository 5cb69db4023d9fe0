/** Whether an integer of this name is the number of the bytes before it. It may as well be a position, a limit or a seed. */
export const isCountName = (name: string): boolean => /^$|^[nl]$|^cb|len|size|sz|bytes|count|cnt|num/i.test(name);
