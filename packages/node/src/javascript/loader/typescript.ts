// A bundle of its own, which is loaded only for a file that is not in the cache.
export { transpileModule } from "typescript-6";
