// Ids that only a list of rows gives, and a model with ids of its own. The bug: a batch stops at a row that is done.
import { randomUUID } from "node:crypto";

interface Row {
  id: string;
  title: string;
  isDone: boolean;
}

export interface Todos {
  add(title: string): void;
  list(): { rows: Row[] };
  finish(ids: string[]): void;
}

export function todos(isMended: boolean): Todos {
  const rows: Row[] = [];
  return {
    add: (title) => void rows.push({ id: randomUUID(), title, isDone: false }),
    list: () => ({ rows: rows.slice(0, 20).map((row) => ({ ...row })) }),
    finish(ids) {
      for (const id of ids) {
        const row = rows.find((one) => one.id === id);
        if (row?.isDone && !isMended) return;
        if (row) row.isDone = true;
      }
    },
  };
}
