// The server's routes. URLs are relative, which carries the token along.

// call returns the reply, or throws an Error with the HTTP status, and with the
// nearest valid values if the engine knows any. Without a body it is a GET.
export async function call(route, body, signal) {
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  let response, reply;
  try {
    response = await fetch(`api/${route}`, { ...post, signal });
    reply = await response.json();
  } catch {
    throw Object.assign(new Error("genicam serve does not answer"), { cancelled: signal?.aborted });
  }
  if (response.ok) return reply;
  throw Object.assign(new Error(reply.error), { status: response.status, nearest: reply.nearest });
}
