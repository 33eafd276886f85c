/** The address of a view is `#/path?query`, which any static file server can serve. */
import { withQuery } from './api.js';

/** @returns {{path: string, query: URLSearchParams}} */
export function currentRoute() {
  const [, path, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(location.hash);
  return { path, query: new URLSearchParams(query) };
}

/**
 * @param {string} path
 * @param {Record<string, unknown>} [query]
 */
export function href(path, query = {}) {
  return withQuery(`#/${path}`, query);
}

/** @param {string} path */
export function go(path) {
  location.hash = href(path);
}

/**
 * Changes the view's settings in its address, with no new entry in the history. An empty value removes one.
 * @param {Record<string, unknown>} changes
 */
export function adjust(changes) {
  const { path, query } = currentRoute();
  const kept = Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)]));
  history.replaceState(null, '', href(path, { ...kept, ...changes }));
  dispatchEvent(new Event('hashchange'));
}
