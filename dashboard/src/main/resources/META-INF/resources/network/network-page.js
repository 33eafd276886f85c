import { html, nothing } from 'lit';
import { Remote } from '../app/remote.js';
import { adjust, href } from '../app/route.js';
import { chart } from '../charts/chart.js';
import { correlationsFigure, HOW_TO_READ_PI } from '../charts/correlations.js';
import { degreesFigure } from '../charts/degrees.js';
import { plural, versioned } from '../ui/format.js';
import { segments } from '../ui/forms.js';
import { chips, hint, tiles, warnings } from '../ui/parts.js';
import { setTitle, View } from '../ui/view.js';
import './baselines.js';
import { MEASURES } from './measures.js';
import './nearest.js';
import './record.js';
import './versions.js';

const TABLES = [['classes', 'By class'], ['exact', 'Exact']];
const RARE_DEGREES = 'Between rare degrees a single edge turns a cell orange, so read those by class.';

/** Everything about one version of one network. */
class NetworkPage extends View {
  static properties = { networkId: {}, query: {} };
  #network = new Remote(this, () => `networks/${this.networkId}`, { every: 10 });
  #stats = new Remote(this, () => this.#network.value && `stats/${this.networkId}?wait=60`);
  // These wait for the measures, since a browser has few connections to spend on held requests.
  #degrees = new Remote(this, () => this.#stats.value && `stats/${this.networkId}/degrees`);
  #correlations = new Remote(this, () => this.#stats.value && `stats/${this.networkId}/correlations?table=${this.#table}`);

  get #table() {
    return this.query.get('table') === 'exact' ? 'exact' : 'classes';
  }

  updated() {
    if (this.#network.value) setTitle(versioned(this.#network.value));
  }

  render() {
    return this.#network.view('Loading the network…', (network) => html`
      <div class="row spread">
        <div class="heading">
          <h1>${network.name}</h1>
          <div class="row"><span class="lead">Version ${network.version}</span>${chips(network.labels)}</div>
        </div>
        <a class="button" href=${href('null-models', { network: network.id })}>Run a null model</a>
      </div>
      ${network.newest ? nothing : html`<p class="notice">There is a later version of this network; see Versions below.</p>`}
      ${warnings(network.input.warnings ?? [])}
      ${this.#stats.view('Measuring the network…', (stats) => this.#results(network, stats))}
      <nt-record .network=${network} @relabelled=${() => this.#network.reload()}></nt-record>`);
  }

  #results(network, stats) {
    const measures = Object.entries(MEASURES).map(([key, about]) => ({ ...about, value: about.format(stats[key]) }));
    return html`
      <section class="card" aria-label="Measures">
        <h2>Measures</h2>
        ${warnings(stats.warnings)}
        ${tiles(measures)}
      </section>
      <div class="columns">
        <section class="card">${this.#degrees.view('Loading the degrees…', (degrees) => this.#degreesCard(network, degrees))}</section>
        <section class="card">
          ${this.#correlations.view('Loading the correlations…', (table) =>
            chart('Degree correlations Π', correlationsFigure, network.name, table))}
          ${segments('Degrees', TABLES, this.#table, (table) => adjust({ table }))}
          ${hint(`${HOW_TO_READ_PI} Only degrees that occur have a row. ${this.#table === 'exact' ? RARE_DEGREES : ''}`)}
        </section>
      </div>
      <nt-baselines .networkId=${network.id}></nt-baselines>
      <div class="columns">
        <nt-nearest class="card" .networkId=${network.id}></nt-nearest>
        <nt-versions class="card" .network=${network}></nt-versions>
      </div>`;
  }

  #degreesCard(network, distribution) {
    const isolated = distribution.degrees.find(({ k }) => k === 0);
    return html`
      ${chart('Degree distribution', degreesFigure, network.name, distribution)}
      ${hint(`The share of nodes with k partners, beside a random graph of the same mean degree. Points far to the right
        of the curve are hubs. ${isolated ? `Log axes leave out the ${plural(isolated.nodes, 'node')} of degree 0.` : ''}`)}`;
  }
}

customElements.define('nt-network', NetworkPage);
