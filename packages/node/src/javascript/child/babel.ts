export { transform } from "@babel/standalone";
