/** Hooks that a test can change while the server runs. `calls` lists what they were given since the last `use`. */
export function switchableHooks(...names) {
  let current = {};
  const calls = [];
  const forward =
    (name) =>
    (input, ...rest) => {
      calls.push({ name, input });
      return current[name]?.(input, ...rest);
    };
  return {
    hooks: Object.fromEntries(names.map((name) => [name, forward(name)])),
    calls,
    use(hooks = {}) {
      current = hooks;
      calls.length = 0;
    },
  };
}

export const payloadOf = (accessToken) => JSON.parse(Buffer.from(accessToken.split(".")[1], "base64url").toString());

export const hookFailures = ({ logs }) => logs.filter(({ msg }) => msg === "a hook failed").map(({ reason }) => reason);
