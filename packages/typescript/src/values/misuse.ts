/** The property cannot be checked as it is written. That is no input's fault, so it is reported without one. */
export class Misuse extends TypeError {}
