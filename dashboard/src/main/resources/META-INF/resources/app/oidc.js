/** Sign-in with OpenID Connect, by authorization code and PKCE (RFC 7636). */

const KEY = 'nettailor.signing-in';

/** @typedef {{issuer: string, clientId: string}} Provider */

const redirectUri = () => location.origin + location.pathname;
const randomText = () => base64Url(crypto.getRandomValues(new Uint8Array(32)));

function base64Url(bytes) {
  return btoa(String.fromCharCode(...bytes)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function ask(address, init) {
  const reply = await fetch(address, init).catch(() => {
    throw new Error(`The identity provider cannot be reached, or does not allow requests from ${location.origin}.`);
  });
  const body = await reply.json().catch(() => ({}));
  if (!reply.ok) throw refused(body.error_description ?? body.error ?? `status ${reply.status}`);
  return body;
}

function refused(reason) {
  return new Error(`The identity provider refused the sign-in: ${reason}`);
}

/**
 * Leaves for the provider's login page.
 * @param {Provider} provider
 */
export async function startSignIn({ issuer, clientId }) {
  if (!crypto.subtle) throw new Error('Single sign-on needs the dashboard to be served over HTTPS.');
  const discovery = await ask(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`);
  const attempt = { state: randomText(), verifier: randomText(), endpoint: discovery.token_endpoint, view: location.hash };
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(attempt.verifier));
  const login = new URL(discovery.authorization_endpoint);
  Object.entries({
    response_type: 'code',
    client_id: clientId,
    redirect_uri: redirectUri(),
    scope: 'openid',
    state: attempt.state,
    code_challenge: base64Url(new Uint8Array(digest)),
    code_challenge_method: 'S256',
  }).forEach(([key, value]) => login.searchParams.set(key, value));
  sessionStorage.setItem(KEY, JSON.stringify(attempt));
  location.assign(login);
}

/**
 * Completes a sign-in if the provider has just sent the browser back, and restores the view that was asked for.
 * @param {Provider} provider
 * @returns {Promise<?string>} the access token; null if no sign-in was under way
 */
export async function finishSignIn({ clientId }) {
  const reply = new URLSearchParams(location.search);
  if (!reply.has('state')) return null;
  const attempt = JSON.parse(sessionStorage.getItem(KEY));
  sessionStorage.removeItem(KEY);
  history.replaceState(null, '', redirectUri() + (attempt?.view ?? ''));
  if (reply.get('state') !== attempt?.state) throw new Error('That sign-in was not started in this tab. Sign in again.');
  if (reply.has('error')) throw refused(reply.get('error_description') ?? reply.get('error'));
  const body = new URLSearchParams({
    grant_type: 'authorization_code',
    code: reply.get('code'),
    client_id: clientId,
    redirect_uri: redirectUri(),
    code_verifier: attempt.verifier,
  });
  return (await ask(attempt.endpoint, { method: 'POST', body })).access_token;
}
