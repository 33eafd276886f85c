import { html, nothing } from 'lit';
import { field } from '../ui/forms.js';
import { failure } from '../ui/parts.js';
import { View } from '../ui/view.js';
import { Action } from './action.js';
import { startSignIn } from './oidc.js';
import { session } from './session.js';

/** Stands in for every page until the user has a role. */
class SignIn extends View {
  static properties = { reason: {} };
  #signing = new Action(this);

  #useToken({ token }) {
    if (!/^[\x21-\x7e]+$/.test(token.trim())) throw new Error('A token has no spaces or accents. Paste it again.');
    session.begin(token.trim());
  }

  render() {
    const { tokens, oidc } = session.access;
    return html`
      <section class="card empty">
        <h1>Sign in</h1>
        <p>This nettailor is protected. You stay signed in until you close the tab.</p>
        ${this.reason ? failure(this.reason) : nothing}
        ${this.#signing.failure}
        ${oidc ? html`
          <button class="primary" @click=${() => this.#signing.run(() => startSignIn(oidc))}>
            Sign in with your organisation
          </button>` : nothing}
        ${tokens ? html`
          <form class="row bottom" @submit=${this.#signing.onSubmit((fields) => this.#useToken(fields))}>
            ${field('API token', html`<input name="token" type="password" autocomplete="off" required>`)}
            <button class=${oidc ? '' : 'primary'}>Use token</button>
          </form>` : nothing}
      </section>`;
  }
}

customElements.define('nt-sign-in', SignIn);
