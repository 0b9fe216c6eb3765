import type { Settings } from './settings';

/** Where an installation is. Commands that must not open it, such as restore, work from this alone. */
export interface Site {
  settings: Settings;
  /** The folder that holds package.json. */
  packageRoot: string;
}
