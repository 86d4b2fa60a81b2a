import source from "virtual:worker-source";

const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** A worker in the page's own process. */
export const spawn = (): Worker => new Worker(address);
