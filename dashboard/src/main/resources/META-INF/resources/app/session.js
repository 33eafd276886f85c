/** Who is signed in. The token lasts as long as the tab, and only ever travels in a header. */

const KEY = 'nettailor.token';
const ROLES = ['reader', 'writer', 'admin'];

/**
 * @typedef {object} Access the reply of `GET /api/access`
 * @property {'open' | 'protected'} mode
 * @property {?string} role
 * @property {boolean} tokens
 * @property {?{issuer: string, clientId: string}} oidc
 */

class Session extends EventTarget {
  /** @type {?Access} */
  access = null;

  get token() {
    return sessionStorage.getItem(KEY);
  }

  /** @returns {Record<string, string>} */
  get headers() {
    return this.token ? { Authorization: `Bearer ${this.token}` } : {};
  }

  /** @param {'reader' | 'writer' | 'admin'} role */
  can(role) {
    return this.access?.mode === 'open' || ROLES.indexOf(this.access?.role) >= ROLES.indexOf(role);
  }

  /** @param {string} token */
  begin(token) {
    sessionStorage.setItem(KEY, token);
    this.dispatchEvent(new CustomEvent('change', { detail: '' }));
  }

  /** @param {string} reason for the sign-in page; empty when the user asked */
  end(reason) {
    sessionStorage.removeItem(KEY);
    // At once, so that the page neither stays in view nor goes on loading until the server has answered.
    this.access &&= { ...this.access, role: null };
    this.dispatchEvent(new CustomEvent('change', { detail: reason }));
  }
}

export const session = new Session();
