import './build.js';

await import('../bin/ticketrail.js');
