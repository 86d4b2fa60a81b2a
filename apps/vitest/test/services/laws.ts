import { apply, type Call } from "pun-lang/test";
import { AuthServer } from "./auth.ts";
import { Bank } from "./bank.ts";
import { FileSystem } from "./files.ts";
import { type Todos, todos } from "./todos.ts";

export const auth = (isMended: boolean) => async (calls: Call<AuthServer>[]) => {
  const server = new AuthServer(isMended);
  for (const call of calls) await apply(server, call);
  return !server.hasOrphan;
};

export const bank = (isMended: boolean) => (calls: Call<Bank>[]) => {
  const bank = new Bank(isMended);
  let paidIn = 0;
  for (const call of calls)
    try {
      apply(bank, call);
      if (call.method === "deposit") paidIn += call.args[1];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  return bank.held === paidIn;
};

export const files = (isMended: boolean) => (calls: Call<FileSystem>[]) => {
  const system = new FileSystem(isMended);
  for (const call of calls) apply(system, call);
};

export const rows = (isMended: boolean) => (calls: Call<Todos>[]) => {
  const [real, model] = [todos(isMended), todos(true)];
  for (const call of calls) {
    apply(real, call);
    apply(model, call);
  }
  const view = (one: Todos) => JSON.stringify(one.list().rows.map(({ title, isDone }) => [title, isDone]));
  return view(real) === view(model);
};
