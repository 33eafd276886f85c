import { html } from 'lit';
import { get } from '../app/api.js';
import { Remote } from '../app/remote.js';
import { chart } from '../charts/chart.js';
import { correlationsFigure, HOW_TO_READ_PI } from '../charts/correlations.js';
import { pairDegreesFigure } from '../charts/degrees.js';
import { MEASURES } from '../network/measures.js';
import { significant, versioned } from '../ui/format.js';
import { hint, networkLink, table, tiles } from '../ui/parts.js';
import { setTitle, View } from '../ui/view.js';

const TERMS = [
  ['distance', 'Distance', 'The sum of the three terms, in nats per node. 0 is the same structure.'],
  ['degreeTerm', 'Degree term', 'From the difference between the degree distributions.'],
  ['wiringTerm', 'Wiring term', 'From the difference between the degree correlations. It can be negative.'],
  ['interferenceTerm', 'Interference term', 'Corrects for one network’s wiring rule acting on the other’s degrees.'],
  ['publishedDistance', 'Published formula', 'The first two terms only, as in Annibale et al. (2009).'],
];
const COMPARED = ['nodes', 'edges', 'meanDegree', 'maxDegree', 'assortativity', 'entropy', 'degreeComplexity',
  'wiringComplexity', 'triangles', 'transitivity'];

async function loadSide(id, signal) {
  const [network, degrees, correlations] = await Promise.all(
    ['', '/degrees', '/correlations?table=classes'].map((part) => get(`stats/${id}${part}`, signal)));
  return { network, degrees, correlations };
}

/** Two networks, their distance, and the structure behind it. */
class PairPage extends View {
  static properties = { a: {}, b: {} };
  #pair = new Remote(this, () => `distances/${this.a}/${this.b}?wait=60`, {
    load: async (path, signal) => ({
      terms: await get(path, signal),
      sides: await Promise.all([this.a, this.b].map((id) => loadSide(id, signal))),
    }),
  });

  updated() {
    if (this.#pair.value) setTitle(this.#pair.value.sides.map(({ network }) => versioned(network)).join(' and '));
  }

  render() {
    return this.#pair.view('Comparing the two networks…', ({ terms, sides }) => html`
      <h1>${networkLink(sides[0].network)} and ${networkLink(sides[1].network)}</h1>
      <section class="card" aria-label="Distance">
        ${tiles(TERMS.map(([key, title, meaning]) => ({ title, meaning, value: significant(terms[key]) })))}
      </section>
      <div class="columns">
        <section class="card">${chart('Degree distributions', pairDegreesFigure, sides)}</section>
        <section class="card">
          ${table('Measures', COMPARED, [
            { title: 'Measure', cell: (key) => MEASURES[key].title },
            ...sides.map(({ network }, i) => ({
              title: `${'AB'[i]}: ${versioned(network)}`,
              style: 'number',
              cell: (key) => MEASURES[key].format(network[key]),
            })),
          ])}
        </section>
      </div>
      <section class="card">
        <h2>Degree correlations</h2>
        <div class="columns">
          ${sides.map(({ network, correlations }, i) =>
            chart(`Π of ${versioned(network)}`, correlationsFigure, network.name, correlations, sides[1 - i].correlations))}
        </div>
        ${hint(HOW_TO_READ_PI)}
      </section>`);
  }
}

customElements.define('nt-pair', PairPage);
