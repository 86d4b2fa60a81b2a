import { applyPatch, createPatch } from "diff";

export const holds = (before, after) =>
  applyPatch(before, createPatch("file", before, after)) === after;
