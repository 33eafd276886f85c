const UNITS = [['week', 604_800], ['day', 86_400], ['hour', 3600], ['minute', 60], ['second', 1]];

/**
 * How often a feed runs, in words.
 * @param {string} every an ISO 8601 duration
 */
export function scheduleText(every) {
  const parts = /^P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/.exec(every);
  const seconds = UNITS.reduce((sum, [, length], i) => sum + length * (parts?.[i + 1] ?? 0), 0);
  if (!seconds) return `Every ${every}`;
  const [unit, length] = UNITS.find(([, size]) => seconds % size === 0);
  return seconds === length ? `Every ${unit}` : `Every ${seconds / length} ${unit}s`;
}

/**
 * A preset's own schedule, or else the server's default, and then the usual ones.
 * @param {string} [own]
 * @returns {[string, string][]}
 */
export function scheduleChoices(own) {
  const usual = ['PT1H', 'P1D', 'P7D', 'P30D'].filter((every) => every !== own).map((every) => [every, scheduleText(every)]);
  return [own ? [own, scheduleText(own)] : ['', 'The usual for this kind'], ...usual];
}
