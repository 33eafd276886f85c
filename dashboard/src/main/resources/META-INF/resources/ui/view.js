import { LitElement } from 'lit';

/** An element with no shadow root, so that one set of style sheets, and the browser's own forms, reach everything. */
export class View extends LitElement {
  createRenderRoot() {
    this.classList.add('view');
    return this;
  }
}

/** @param {string} title what the tab and the history call this view */
export function setTitle(title) {
  document.title = `${title} · nettailor`;
}
