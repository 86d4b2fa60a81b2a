import type { CheckEvent, CheckRequest, Question } from "../protocol.js";
import { answer } from "./answer.js";
import { checkAll } from "./check-all.js";

self.onmessage = ({ data }: MessageEvent<CheckRequest | Question>): void => {
  if (data.kind === "check") checkAll(data, (event: CheckEvent) => self.postMessage(event));
  else self.postMessage(answer(data));
};
