/** Something that the user can mend. The command shows only its message. */
export class UserError extends Error {}
