// For a thread that runs the code under test, and must tell which test went wrong, and where.
export { clock, realClock, sleep, turn } from "./clock.js";
export { type CallFrame, framesOf } from "./frames.js";
export { type Mapped, placesOf } from "./places.js";
export { type Escape, type Owner, presentOwner, setCalling, stopTracking, Tracker } from "./tracker.js";
