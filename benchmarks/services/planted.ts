/** Each service has its bug under `PLANTED=1`, and is its mended twin otherwise. */
export const PLANTED = process.env.PLANTED === "1";
