import { html, nothing } from 'lit';
import { withQuery } from '../app/api.js';
import { Remote } from '../app/remote.js';
import { adjust } from '../app/route.js';
import { chart } from '../charts/chart.js';
import { mapFigure } from '../charts/map.js';
import { matrixFigure } from '../charts/matrix.js';
import { download } from '../ui/download.js';
import { count } from '../ui/format.js';
import { field, options, searchBox } from '../ui/forms.js';
import { hint, networkLinks, waiting } from '../ui/parts.js';
import { View } from '../ui/view.js';
import { labelsOf, loadComparison, MOST_NETWORKS } from './comparison.js';

const MOST_SIDE_BY_SIDE = 20;

/** The matrix, tree and map of the networks that pass the filters. */
class ComparePage extends View {
  static properties = { query: {} };
  #comparison = new Remote(this, () => this.#filtered(''), {
    every: 3,
    keep: true,
    load: (filter, signal) => loadComparison(filter, signal, this.#comparison.value),
  });
  /** Above the cap there is no list to take labels from, so the latest networks suggest some. */
  #latest = new Remote(this, () => this.#comparison.value?.total > MOST_NETWORKS
    && this.#filtered('networks', { order: 'desc', limit: MOST_NETWORKS }));

  #filtered(path, more) {
    return withQuery(path, { versions: 'newest', q: this.query.get('q'), label: this.query.getAll('label'), ...more });
  }

  render() {
    const labels = labelsOf(this.#comparison.value?.networks ?? this.#latest.value?.items ?? []);
    const keys = labels.map(([key]) => key);
    const asked = this.query.get('colour');
    const colourBy = asked === ':' ? '' : keys.includes(asked) ? asked : (keys[0] ?? '');
    return html`
      <div class="heading">
        <h1>Compare</h1>
        <p class="lead">Distances between networks by their degrees and degree correlations. They need share no proteins.</p>
      </div>
      <section class="card" aria-label="Filters">${this.#filters(labels, colourBy)}</section>
      ${this.#comparison.view('Loading the distances…', (comparison) => this.#results(comparison, colourBy))}`;
  }

  #filters(labels, colourBy) {
    const required = this.query.getAll('label');
    const offered = labels.flatMap(([key, values]) => values.map((value) => [`${key}:${value}`, `${key}: ${value}`]))
      .filter(([label]) => !required.includes(label));
    const require = ({ target }) => {
      adjust({ label: [...required, target.value] });
      target.value = '';
    };
    // No key can hold a colon, so one stands for no colouring.
    return html`
      <div class="row bottom">
        ${field('Search', searchBox('Name or label', this.query.get('q') ?? '', (q) => adjust({ q })))}
        ${field('Only with the label', html`<select @change=${require}>${options([['', 'Choose…'], ...offered], '')}</select>`)}
        ${field('Colour by', html`
          <select @change=${({ target }) => adjust({ colour: target.value })}>
            ${options([[':', 'Nothing'], ...labels.map(([key]) => [key, key])], colourBy || ':')}
          </select>`)}
        ${required.map((label) => html`
          <button aria-label="Remove the filter ${label}" @click=${() => adjust({ label: required.filter((other) => other !== label) })}>
            ${label} ×
          </button>`)}
      </div>`;
  }

  #results(comparison, colourBy) {
    const { total, networks, pending, failed } = comparison;
    if (total > MOST_NETWORKS) {
      return html`
        <section class="card empty">
          <h2>${count(total)} networks are too many to draw</h2>
          <p>
            This page draws up to ${MOST_NETWORKS}. Narrow them with a search or a label, or open one network to see its
            nearest among all.
          </p>
          <div class="row">${this.#downloads()}</div>
        </section>`;
    }
    return html`
      ${pending.length ? waiting(html`Still being compared: ${networkLinks(pending)}`) : nothing}
      ${failed.length ? html`<p class="notice warm">Left out, because their results failed: ${networkLinks(failed)}</p>` : nothing}
      ${networks.length > 1 ? this.#figures(comparison, colourBy) : html`
        <section class="card empty">
          <h2>A comparison needs two networks</h2>
          <p>${networks.length ? 'Only one matches' : 'None matches'}. Loosen the filters, or <a href="#/">add networks</a>.</p>
        </section>`}`;
  }

  #figures(comparison, colourBy) {
    return html`
      <div class=${comparison.networks.length > MOST_SIDE_BY_SIDE ? 'stack' : 'columns'}>
        <section class="card">
          ${chart('Distance matrix', matrixFigure, comparison, colourBy)}
          ${hint(`Dark cells are similar networks. Click one, or reach it with the arrow keys and press Enter, to open the
            pair. The tree is by average linkage, with its heights on a square-root scale.`)}
          <div class="row">${this.#downloads()}</div>
        </section>
        <section class="card">
          ${chart('Map', mapFigure, comparison, colourBy)}
          ${hint(`Similar networks lie close together (classical scaling of √distance). A plane only approximates the
            distances, so check a pair in the matrix. Point at a network to see its labels.`)}
        </section>
      </div>`;
  }

  #downloads() {
    return html`
      ${download('Matrix as CSV', this.#filtered('distances', { format: 'csv', wait: 30 }))}
      ${download('Tree as Newick', this.#filtered('distances/tree', { format: 'newick', wait: 30 }))}`;
  }
}

customElements.define('nt-compare', ComparePage);
