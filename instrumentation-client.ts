// Next runs this file just before it hydrates a page. components/unsupported/watch-script.ts reads it.
Object.assign(window, { isHydrating: true });
