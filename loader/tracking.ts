import type { RecordingDisk } from '../lib/scan/disk'
import type { Compiler, HostModule } from '../host/types'

/** The plugin's offer to keep a module current. Each field says what the loader can then leave undone. */
export interface Tracking {
  /** The plugin watches the folders. */
  watches: boolean
  /** The plugin decides when the module is built again. */
  rebuilds: boolean
}

export interface Tracker {
  track(module: HostModule, loaderIndex: number, disk: RecordingDisk): Tracking
}

/** The plugin's tracker for each compiler that has the plugin. */
export const trackers = new WeakMap<Compiler, Tracker>()
