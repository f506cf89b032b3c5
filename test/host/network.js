const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const MAX_REDIRECTS = 20;

let origins = [];

/** Names the test's own servers. Nothing else is reached, not even a model that runs next door. */
export function allowServers(urls) {
  const outside = urls.find((url) => !LOOPBACK.test(new URL(url).hostname));
  if (outside) throw new Error(`The stand-in reaches only loopback addresses, not ${outside}`);
  origins = urls.map((url) => new URL(url).origin);
}

/** Runs in Node, where there is no CORS. Takes and gives plain data, to cross from a page. */
export async function sendToLoopback({ url, method, headers, body }, redirects = 0) {
  if (!origins.includes(new URL(url).origin)) {
    throw new Error(`net::ERR_CONNECTION_REFUSED (${url} is not among the test's \`servers\`)`);
  }
  const response = await fetch(url, { method, headers, body, redirect: 'manual' });
  const bytes = new Uint8Array(await response.arrayBuffer());
  const location = response.headers.get('location');
  if (!location || response.status < 300 || response.status >= 400) {
    return { status: response.status, headers: Object.fromEntries(response.headers), bytes };
  }
  if (redirects === MAX_REDIRECTS) throw new Error('net::ERR_TOO_MANY_REDIRECTS');
  const resent = response.status >= 307 ? { method, body } : {};
  return sendToLoopback({ url: new URL(location, url).href, headers, ...resent }, redirects + 1);
}

async function request({ url, method, contentType, headers, body, throw: throws = true }) {
  // The browser harness binds this name to the function above.
  const send = globalThis.sendToLoopback ?? sendToLoopback;
  const { bytes, ...response } = await send({
    url,
    method,
    headers: { ...(contentType && { 'Content-Type': contentType }), ...headers },
    body: typeof body === 'object' ? new Uint8Array(body) : body,
  });
  if (throws && response.status >= 400) {
    throw Object.assign(new Error(`Request failed, status ${response.status}`), response);
  }
  return {
    ...response,
    arrayBuffer: bytes.slice().buffer,
    text: new TextDecoder().decode(bytes),
    get json() {
      return JSON.parse(this.text);
    },
  };
}

export function requestUrl(options) {
  const response = request(typeof options === 'string' ? { url: options } : options);
  for (const key of ['arrayBuffer', 'json', 'text']) {
    Object.defineProperty(response, key, { get: () => response.then((reply) => reply[key]) });
  }
  return response;
}
