// The server's routes. URLs are relative, which carries the token along.

// call returns the reply, or throws an Error that has it. Without a body it is a GET.
export async function call(route, body) {
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  let response, reply;
  try {
    response = await fetch(`api/${route}`, post);
    reply = await response.json();
  } catch {
    throw Object.assign(new Error("genicam serve does not answer"), { reply: {} });
  }
  if (response.ok) return reply;
  throw Object.assign(new Error(reply.error), { reply });
}
