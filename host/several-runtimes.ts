// Handles several entries on one HTML page with no shared runtime chunk. Each runtime overwrites the same global hot
// update callback, so only the last would get updates, and a first visit in another would reload the tab. webpack 4
// chains the callbacks by itself.
import { CALLBACKS_SUFFIX } from '../runtime/lazy/updates'

/**
 * Returns code to put before a chunk's runtime. It saves each runtime's callback, and sends an entry's update to that
 * entry's runtime and any other update to all of them. A runtime that is not updating throws, which is ignored.
 */
export function keepCallbackOf(chunkId: string | number, name: string): string {
  return `(function (name, id) {
  var all = self[name + "${CALLBACKS_SUFFIX}"];
  if (!all) {
    all = self[name + "${CALLBACKS_SUFFIX}"] = { byEntry: {} };
    var deliver = function (chunk, modules, runtime) {
      if (all.byEntry[chunk]) return all.byEntry[chunk](chunk, modules, runtime && function (require) { all.entry = chunk; runtime(require); });
      Object.keys(all.byEntry).forEach(function (entry) {
        try { all.byEntry[entry](chunk, Object.assign({}, modules)); } catch (error) {}
      });
    };
    Object.defineProperty(self, name, { configurable: true, get: function () { return deliver; }, set: function (given) { all.byEntry[all.entry] = given; } });
  }
  all.entry = id;
})(${JSON.stringify(name)}, ${JSON.stringify(chunkId)});
`.replace(/\n\s*/g, ' ')
}
