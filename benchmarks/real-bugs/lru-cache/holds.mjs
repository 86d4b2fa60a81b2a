import Cache from "lru-cache";

export function holds(max, commands) {
  const [cache, model] = [new Cache({ max }), new Map()];
  return commands.every(([method, key, value]) => {
    const [got, known] = [cache[method](key, value), model.get(key)];
    model.delete(key);
    if (method === "set") model.set(key, value);
    if (method === "get" && known !== undefined) model.set(key, known);
    if (model.size > max) model.delete(model.keys().next().value);
    return method !== "get" || got === known;
  });
}
