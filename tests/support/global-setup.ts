export { bundleImportWorker as setup } from '../../scripts/bundle.js';
