export type { PropertyCall } from "./properties.js";
export { type FileProperties, TypeReader, type TypeReaderOptions } from "./type-reader.js";
